// Each argument needs a placeholder, and the error is at the argument.
fn main() {
    println!(
        "{}",
        1,
        2 //~ error
    );
}
