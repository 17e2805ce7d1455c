// The letters of C's printf are not format types.
fn main() {
    println!("{:d}", 3); //~ error
}
