// Importing another part of std is valid Rust outside the subset.
use std::collections::BTreeMap; //~ unsupported

fn main() {}
