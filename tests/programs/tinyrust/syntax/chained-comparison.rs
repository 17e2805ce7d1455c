// Comparison operators do not chain.
fn main() {
    let n = 5;
    let same = 5 == n == true; //~ error
}
