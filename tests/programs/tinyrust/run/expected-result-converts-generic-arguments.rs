fn second<T>(_: T, value: T) -> T {
    value
}

fn main() {
    let owned = String::from("owned");
    let text: &str = second(&owned, "literal");
    let function: fn(i32) -> i32 = second(i32::abs, |n| n.pow(2));
    println!("{text} {}", function(3)); //> literal 9
}
