// Rust can search a string with a closure, so this is no type error.
fn main() {
    println!("{}", "abc".contains(|c: char| c == 'b')); //~ unsupported: `Pattern`
}
