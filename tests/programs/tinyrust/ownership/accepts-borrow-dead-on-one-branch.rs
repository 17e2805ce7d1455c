// A borrow that only one branch uses does not restrict the other.
fn main() {
    let mut text = String::new();
    for _ in 0..2 {
        let view = &text;
        if view.is_empty() {
            text.push_str("filled");
        } else {
            println!("{view}"); //> filled
        }
    }
}
