// A closure holds the loans of what it captures, and its body uses them.
//@ --no-borrow-check
fn main() {
    let mut total = 0;
    let mut add = |amount| total += amount; //~ panic: use of an invalidated reference (`total` is written to on line 7)
    add(1);
    total = 10;
    add(2);
}
