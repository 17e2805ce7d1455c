// The test of a while is in parentheses.
fn main() {
    I32: x;
    while x < 1 {} //~ error: expected `(`
}
