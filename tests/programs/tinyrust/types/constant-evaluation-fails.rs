// A constant that overflows or divides by zero is an error, even when unused.
const ZERO: i32 = 0;
const FULL: u8 = 200 + 100; //~ error[E0080]
const SHARE: i32 = 10 / ZERO; //~ error[E0080]

fn main() {}
