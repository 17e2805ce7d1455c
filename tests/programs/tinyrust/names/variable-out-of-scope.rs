// A variable is not visible after its block, or in another function.
fn peek() -> i32 {
    secret //~ error[E0425]
}

fn main() {
    let secret = 1;
    if secret > 0 {
        let inner = 2;
    }
    println!("{}", inner); //~ error[E0425]
    for i in 0..3 {}
    println!("{}", i); //~ error[E0425]
}
