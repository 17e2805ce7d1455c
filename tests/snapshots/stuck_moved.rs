//$ --no-borrow-check
fn main() {
    let pair = (String::from("left"), 2);
    let left = pair.0;
    println!("{} {}", left, pair.1);
    let _whole = pair;
}
