// A `&mut` is moved by a `let` without a type, and by a generic function.
fn main() {
    let mut n = 1;
    let a = &mut n;
    let b = a;
    *a += 1; //~ error[E0382]
    let c = &mut n;
    drop(c);
    *c += 1; //~ error[E0382]
}
