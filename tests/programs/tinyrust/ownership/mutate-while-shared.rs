// A place cannot be borrowed mutably while a shared borrow of it is live.
fn main() {
    let mut text = String::from("abc");
    let view = text.as_str();
    text.clear(); //~ error[E0502]
    println!("{view}");
    for c in text.chars() {
        text.push(c); //~ error[E0502]
    }
    text.push_str(&text); //~ error[E0502]
}
