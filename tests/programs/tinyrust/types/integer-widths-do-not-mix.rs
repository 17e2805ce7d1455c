// Arithmetic on two integer types is both a mismatch and a missing operator.
fn main() {
    let small: i32 = 1;
    let mut large: i64 = 2;
    let sum = large + small; //~ error[E0308] //~ error[E0277]
    large *= small; //~ error[E0308] //~ error[E0277]
    let fine = large << small;
}
