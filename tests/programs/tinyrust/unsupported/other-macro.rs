// A std macro such as `line!` is valid Rust outside the subset.
fn main() {
    line!(); //~ unsupported
}
