// With a package around it, this could be valid Rust.
use rand::Rng; //~ unsupported: other crates

fn main() {}
