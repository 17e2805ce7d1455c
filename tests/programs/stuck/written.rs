// A write ends the loans of what it overlaps, and no others.
//@ --no-borrow-check
fn main() {
    let mut point = (1, 2);
    let x = &point.0;
    point.1 = 20;
    println!("{}", x); //> 1
    point.0 = 10;
    println!("{}", x); //~ panic: use of an invalidated reference (`point.0` is written to on line 8)
}
