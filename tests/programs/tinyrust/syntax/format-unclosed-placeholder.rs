// A placeholder must be closed.
fn main() {
    println!("total: {", 3); //~ error
}
