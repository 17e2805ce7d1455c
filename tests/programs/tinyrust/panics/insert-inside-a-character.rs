// Inserting between the bytes of one character panics.
fn main() {
    let mut text = String::from("è");
    text.insert(2, '!');
    println!("{text}");
    text.insert(1, '?'); //~ panic: is_char_boundary
}

//> è!
