// Constants cannot be defined by each other.
const FIRST: i32 = SECOND + 1; //~ error[E0391]
const SECOND: i32 = FIRST + 1;

fn main() {}
