// A binary literal has only the digits 0 and 1.
fn main() {
    let mask = 0b1021; //~ error
}
