// A nested function cannot use the variables around it.
fn main() {
    let rate = 3;
    fn scale(n: i32) -> i32 {
        n * rate //~ error[E0434]
    }
    println!("{}", scale(2));
}
