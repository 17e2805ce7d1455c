// Slicing a string is valid Rust outside the subset.
fn main() {
    let word = "hello";
    println!("{}", &word[1..3]); //~ unsupported
}
