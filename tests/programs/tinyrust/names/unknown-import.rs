// `use` must name something that exists.
use maths::square; //~ error[E0432]

fn main() {}
