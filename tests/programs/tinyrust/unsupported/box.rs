// Box is valid Rust outside the subset.
fn main() {
    let boxed = Box::new(3); //~ unsupported
    println!("{boxed}");
}
