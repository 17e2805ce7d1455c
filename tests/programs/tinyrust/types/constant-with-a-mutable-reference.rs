// Every use of the constant would get the same exclusive reference.
const COUNTER: &mut u8 = &mut 0; //~ error[E0764]

fn main() {}
