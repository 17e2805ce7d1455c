// A misspelt macro is an error, not an unsupported feature.
fn main() {
    printn!("hello"); //~ error
}
