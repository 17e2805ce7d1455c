// A loop that never ends is stopped at the step limit.
//@ --max-steps=1000
fn main() {
    loop {} //~ limit
}
