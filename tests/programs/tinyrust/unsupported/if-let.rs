// `if let` is valid Rust outside the subset.
fn main() {
    let pair = (0, 5);
    if let (0, n) = pair { //~ unsupported
        println!("{n}");
    }
}
