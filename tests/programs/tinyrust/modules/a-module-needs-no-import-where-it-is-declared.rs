mod tools {}

use tools; //~ error[E0255]

fn main() {}
