// Copies, comparisons, formatting and `_` leave their operand usable.
fn main() {
    let plain = (1, 2.5, 'c', "text", &7);
    let copy = plain;
    drop(plain);
    println!("{}", plain == copy); //> true
    let text = String::from("mine");
    let _ = text;
    let same = text == text;
    let shown = format!("{}", text);
    let ref view = text;
    println!("{text} {same} {shown} {view}"); //> mine true mine mine
}
