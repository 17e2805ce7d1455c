// A `&mut` in a variable without `mut` can write to its target, but not be changed itself.
fn main() {
    let (mut a, mut b) = (1, 2);
    let r = &mut a;
    *r += 1;
    r = &mut b; //~ error[E0384]
    let outer = &mut r; //~ error[E0596]
}
