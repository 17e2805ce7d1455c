// A second mutable borrow ends the first, and what was borrowed through that.
//@ --no-borrow-check
fn main() {
    let mut count = 0;
    let first = &mut count;
    let through_first = &mut *first;
    let second = &mut count;
    *second += 1;
    *through_first += 1; //~ panic: use of an invalidated reference (`count` is borrowed mutably on line 7)
}
