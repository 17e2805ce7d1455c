// A remainder by zero panics even when its result is thrown away.
fn main() {
    let divisor = "".len();
    println!("before");
    let _ = 7 % divisor; //~ panic: attempt to calculate the remainder with a divisor of zero
    println!("after");
}

//> before
