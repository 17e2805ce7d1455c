// A deferred variable without `mut` cannot be assigned where it may already have a value.
fn main() {
    let first;
    if "a".is_empty() {
        first = 1;
    }
    first = 2; //~ error[E0384]
    let last;
    for i in 0..3 {
        last = i; //~ error[E0384]
    }
}
