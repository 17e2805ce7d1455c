// A shared reference that is a receiver or an argument is borrowed through, not copied.
fn show(_: &str) {}

fn main() {
    let mut text = "a";
    let slot = &mut text;
    text.len(); //~ error[E0502]
    show(text); //~ error[E0502]
    *slot = "b";
}
