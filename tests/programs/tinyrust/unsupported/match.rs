// `match` is valid Rust outside the subset.
fn main() {
    println!("nothing runs");
    let word = match 2 { //~ unsupported
        1 => "one",
        _ => "many",
    };
}
