// A std method that returns an Option is valid Rust outside the subset.
fn main() {
    let mut text = String::from("ab");
    text.pop(); //~ unsupported
}
