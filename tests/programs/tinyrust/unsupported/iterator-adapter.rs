// So is an adapter that takes a closure.
fn main() {
    let total: i32 = (1..4).map(|n| n * 2).sum(); //~ unsupported: the method `map`
    println!("{total}");
}
