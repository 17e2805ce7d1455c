// `return` needs a function to return from.
const EARLY: i32 = return 1; //~ error[E0572]

fn main() {}
