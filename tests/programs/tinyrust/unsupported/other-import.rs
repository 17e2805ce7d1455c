// Importing another part of std is valid Rust outside the subset.
use std::collections::HashMap; //~ unsupported

fn main() {}
