// A method's arguments may read the receiver that the call borrows mutably.
fn pad(text: &mut String, count: usize) {
    text.push_str(&".".repeat(count));
}

fn main() {
    let mut text = String::from("abc");
    text.truncate(text.len() - 1);
    text.push_str(&text.to_uppercase());
    text += &text.len().to_string();
    let r = &mut text;
    pad(r, r.len());
    println!("{text}"); //> abAB4.....
}
