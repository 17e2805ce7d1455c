// The type `!` has the traits of formatting.
fn main() {
    println!("{}", &todo!()); //~ unsupported
}
