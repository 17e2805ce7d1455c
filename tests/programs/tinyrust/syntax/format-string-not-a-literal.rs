// The format string must be written in the macro call.
fn main() {
    let message = "hello";
    println!(message); //~ error
}
