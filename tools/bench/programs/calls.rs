// Recursive calls: Fibonacci's and Takeuchi's functions.

fn fibonacci(n: i32) -> i32 {
    if n < 2 { n } else { fibonacci(n - 1) + fibonacci(n - 2) }
}

fn takeuchi(x: i32, y: i32, z: i32) -> i32 {
    if y >= x {
        return z;
    }
    takeuchi(takeuchi(x - 1, y, z), takeuchi(y - 1, z, x), takeuchi(z - 1, x, y))
}

fn main() {
    println!("{}", fibonacci(33));
    println!("{}", takeuchi(24, 16, 8));
}
