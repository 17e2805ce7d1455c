// A `break` in the condition of a `while` needs a label.
fn main() {
    while break {} //~ error[E0590]
}
