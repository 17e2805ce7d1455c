//$ --no-borrow-check
//$ --no-borrow-check --error-format=json
fn greeting() -> &'static str {
    let text = String::from("hello");
    text.as_str()
}

fn main() {
    let _length = greeting().len();
}
