//$ --no-borrow-check
//$ --no-borrow-check --error-format=short --trace
fn main() {
    let mut x = 1;
    let r = &x;
    x = 2;
    let _y = *r;
}
