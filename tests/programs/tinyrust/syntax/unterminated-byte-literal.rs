// Byte literals have a code of their own.
fn main() {
    let byte = b'x; //~ error[E0763]
}
