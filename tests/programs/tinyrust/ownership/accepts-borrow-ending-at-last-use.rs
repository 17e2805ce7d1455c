// A borrow ends at its last use, not at the end of its block.
fn main() {
    let mut text = String::from("a");
    let (one, two) = (&text, &text);
    println!("{one}{two}"); //> aa
    let editor = &mut text;
    editor.push('b');
    let unused = &mut text;
    let another = &mut text;
    another.push('c');
    let view = &text;
    let length = view.len();
    let moved = text;
    println!("{moved} {length}"); //> abc 3
}
