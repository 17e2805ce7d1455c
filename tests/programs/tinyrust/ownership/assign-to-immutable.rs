// A variable without `mut` is assigned once.
fn shrink(n: i32) {
    n -= 1; //~ error[E0384]
}

fn main() {
    let count = 0;
    count = 1; //~ error[E0384]
    let (mut a, b) = (1, 2);
    (a, b) = (b, a); //~ error[E0384]
    for i in 0..3 {
        i += 1; //~ error[E0384]
    }
}
