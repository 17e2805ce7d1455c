// The code depends on whether the module that holds the name is itself inside a missing one.
use std::garden::tools::spade; //~ error[E0433]

fn main() {}
