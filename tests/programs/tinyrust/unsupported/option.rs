// Option is valid Rust outside the subset.
fn main() {
    let found = Some(3); //~ unsupported
    println!("{found:?}");
}
