fn main() {
    let first = String::from("hello");
    let count = 5;
    let second = first;
    let copy = count;
    println!("{second} {copy}");
}
