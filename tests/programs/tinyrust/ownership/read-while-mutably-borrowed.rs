// Under a live mutable borrow, borrowing a place is E0502 and copying it is E0503.
fn main() {
    let mut n = 1;
    let r = &mut n;
    println!("{n}"); //~ error[E0502]
    let copy = n; //~ error[E0503]
    if n > 0 {} //~ error[E0503]
    *r += 1;
}
