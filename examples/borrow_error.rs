// Rejected: growing a String may move its text, and `trimmed` points into that text.
fn main() {
    let mut name = String::from(" Ada ");
    let trimmed = name.trim();
    name.push_str("Lovelace"); //~ error[E0502]
    println!("{trimmed}");
}
