// A std macro such as `dbg!` is valid Rust outside the subset.
fn main() {
    dbg!(1 + 1); //~ unsupported
}
