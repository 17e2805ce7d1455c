fn token(n: i32) -> impl PartialEq {
    n.to_string()
}

fn main() {
    println!("{} {}", token(1) == token(1), token(1) == token(2)); //> true false
}
