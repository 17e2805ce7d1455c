// Each placeholder needs an argument, and the error is at the format string.
fn main() {
    println!(
        "{} and {}", //~ error
        1
    );
}
