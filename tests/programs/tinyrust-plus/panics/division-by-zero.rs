// A zero divisor compiles, and fails even if the value is not used.
//@ --lang=tinyrust-plus
fn main() {
    (1 / 0); //~ panic: divide by zero
}
