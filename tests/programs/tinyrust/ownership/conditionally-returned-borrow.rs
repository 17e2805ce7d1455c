// A borrow returned on one path lasts for the rest of the function on the others too.
fn filled(text: &mut String) -> &str {
    let view = text.as_str();
    if !view.is_empty() {
        return view;
    }
    text.push('-'); //~ error[E0502]
    text
}

fn main() {}
