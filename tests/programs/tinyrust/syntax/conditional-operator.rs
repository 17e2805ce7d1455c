// This `?` is a mistake, not the operator that we lack.
fn main() {
    let sign = 1 > 0 ? 1 : -1; //~ error
}
