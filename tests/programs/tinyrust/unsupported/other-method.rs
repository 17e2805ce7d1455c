// A method of std that we lack is valid Rust outside the subset.
fn main() {
    let mut text = String::from("ab");
    text.shrink_to_fit(); //~ unsupported
}
