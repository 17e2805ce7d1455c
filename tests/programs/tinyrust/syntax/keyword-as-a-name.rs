// A keyword cannot name a variable.
fn main() {
    let type = 3; //~ error
}
