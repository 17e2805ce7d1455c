// A variable is no statement.
fn main() {
    I32: x;
    x; //~ error: expected an assignment, a call
}
