fn main() {
    let none: Vec<i32> = Vec::new();
    println!("before");
    println!("{}", none[0]); //~ panic: the len is 0 but the index is 0
}
//> before
