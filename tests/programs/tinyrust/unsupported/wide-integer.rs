// A 128-bit integer is valid Rust outside the subset.
fn main() {
    let huge: i128 = 1 << 100; //~ unsupported
}
