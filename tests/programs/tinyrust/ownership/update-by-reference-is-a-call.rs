// `+=` with a reference on its right is a method call, which borrows the left side.
fn main() {
    let mut total = 1;
    total += &total; //~ error[E0502]
    let fixed = 1;
    fixed += &2; //~ error[E0596]
}
