// The receiver's borrow becomes mutable at the call, and ends the argument's.
//@ --no-borrow-check
fn main() {
    let mut text = String::from("echo");
    text.truncate(text.len() - 1);
    text.push_str(&text); //~ panic: use of an invalidated reference (`text` is borrowed mutably on line 6)
}
