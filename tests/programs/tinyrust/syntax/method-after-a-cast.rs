// The cast needs parentheses.
fn main() {
    let root = 2 as f64.sqrt(); //~ error
}
