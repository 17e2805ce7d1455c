// An error that is not about ownership still stops the program from running.
//@ --no-borrow-check
fn main() {
    println!("never");
    let _number: i32 = "text"; //~ error[E0308]
}
