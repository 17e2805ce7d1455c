// A function used as a value is valid Rust outside the subset.
fn one() -> i32 {
    1
}

fn main() {
    let alias = one; //~ unsupported
    println!("{}", alias());
}
