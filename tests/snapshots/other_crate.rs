// With a package around it, this could be valid Rust.
use rand::Rng;

fn main() {}

//$ --error-format=human
