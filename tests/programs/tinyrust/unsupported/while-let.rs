// `while let` is valid Rust outside the subset.
fn main() {
    let mut state = (true, 0);
    while let (true, n) = state { //~ unsupported
        state = (n < 3, n + 1);
    }
}
