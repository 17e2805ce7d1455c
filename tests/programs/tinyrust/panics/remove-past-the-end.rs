// Removing a character from an empty String panics.
fn main() {
    let mut text = String::from("ab");
    loop {
        println!("{}", text.remove(0)); //~ panic: cannot remove a char from the end of a string
    }
}

//> a
//> b
