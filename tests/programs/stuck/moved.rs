// The first round moves the String, so the second finds nothing.
//@ --no-borrow-check
fn consume(text: String) {
    println!("{}", text); //> once
}

fn main() {
    let word = String::from("once");
    for _ in 0..2 {
        consume(word); //~ panic: use of a moved value (`word` is moved on line 10)
    }
}
