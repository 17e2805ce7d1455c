// A binary operator needs a right operand.
fn main() {
    let total = 1 +
        2 *; //~ error
}
