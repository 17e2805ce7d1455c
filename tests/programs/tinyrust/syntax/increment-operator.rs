// There is no `++` operator.
fn main() {
    let mut count = 0;
    count++; //~ error
}
