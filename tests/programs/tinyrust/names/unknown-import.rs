// `use` must name something that exists.
use std::maths; //~ error[E0432]

fn main() {}
