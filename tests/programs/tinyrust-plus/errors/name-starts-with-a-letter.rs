// A name starts with neither an underscore nor a digit.
fn main() {
    I32: _a; //~ error: must start with a letter
    I32: 1a; //~ error: must start with a letter
}
