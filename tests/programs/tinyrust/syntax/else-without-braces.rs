// The branches of an `if` are blocks.
fn main() {
    let n = 1;
    if n > 0 {
        println!("positive");
    } else return; //~ error
}
