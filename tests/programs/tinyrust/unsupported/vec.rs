// Vec is valid Rust outside the subset.
fn main() {
    let mut numbers = Vec::new(); //~ unsupported
    numbers.push(1);
}
