// `let` with `else` is valid Rust outside the subset.
fn main() {
    let pair = (0, 5);
    let (0, n) = pair else { return }; //~ unsupported
}
