// A place cannot be assigned while a borrow of it, or of a part of it, is live.
fn main() {
    let mut n = 1;
    let view = &n;
    n += 1; //~ error[E0506]
    println!("{view}");
    let mut text = String::new();
    let trimmed = text.trim();
    text = String::from("new"); //~ error[E0506]
    println!("{trimmed}");
    let mut pair = (1, 2);
    let field = &mut pair.0;
    pair = (3, 4); //~ error[E0506]
    *field = 5;
}
