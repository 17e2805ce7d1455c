fn factorial(n: u32) -> u32 {
    if n == 0 {
        return 1;
    }
    let rest = factorial(n - 1);
    n * rest
}

fn main() {
    println!("{}", factorial(3));
}
