// A write through one shared reference ends the others.
//@ --no-borrow-check
fn main() {
    let text = String::from("short");
    let (writer, view) = (&text, text.as_str());
    writer.push_str(" and now far too long for the block that it had");
    println!("{}", view); //~ panic: use of an invalidated reference (`text` is borrowed mutably on line 6)
}
