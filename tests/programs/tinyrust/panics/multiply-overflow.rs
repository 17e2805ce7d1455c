// An overflow deep in a recursion is reported at the line of the operation.
fn factorial(n: i64) -> i64 {
    if n == 0 {
        return 1;
    }
    n * factorial(n - 1) //~ panic: attempt to multiply with overflow
}

fn main() {
    println!("{}", factorial(20));
    println!("never printed: {}", factorial(21));
}

//> 2432902008176640000
