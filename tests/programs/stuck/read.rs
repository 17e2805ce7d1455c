// A read ends a mutable loan.
//@ --no-borrow-check
fn main() {
    let mut count = 0;
    let writer = &mut count;
    *writer = count + 1; //~ panic: use of an invalidated reference (`count` is read on line 6)
}
