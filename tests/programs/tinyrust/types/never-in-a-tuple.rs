// Without an expected type, the elements of a tuple are not converted.
fn main() {
    let mut pair = (1, return);
    pair.1 = 2; //~ error[E0308]
}
