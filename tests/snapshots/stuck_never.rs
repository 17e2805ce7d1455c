//$ --no-borrow-check
fn main() {
    let x;
    if 1 < 2 {
        x = 1;
    }
    println!("{}", x);
}
