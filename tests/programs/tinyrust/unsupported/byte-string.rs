// A byte string is valid Rust outside the subset.
fn main() {
    let magic = b"GIF"; //~ unsupported
}
