// A negated literal cannot turn out to be unsigned.
fn main() {
    let offset = -1; //~ error[E0277]
    let index: usize = offset;
}
