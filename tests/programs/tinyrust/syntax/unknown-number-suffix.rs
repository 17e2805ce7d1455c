// The suffix of a number must be a numeric type.
fn main() {
    let distance = 12km; //~ error
}
