// A compound assignment reads its target first, so under a mutable borrow it is E0503.
fn main() {
    let mut n = 1;
    let r = &mut n;
    n += 1; //~ error[E0503]
    *r += 1;
}
