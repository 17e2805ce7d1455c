// A program that does nothing prints nothing and succeeds.
fn main() {}
