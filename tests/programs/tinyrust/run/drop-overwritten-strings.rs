// Assignment frees the old String, after computing the new one, wherever it is kept.
fn reset(slot: &mut String) {
    *slot = format!("<{slot}>");
}

fn main() {
    let mut text = String::from("a");
    text = text.to_uppercase();
    text = text;
    reset(&mut text);
    let mut record = (text.clone(), (String::from("b"), 0));
    record.1.0 = record.0.repeat(2);
    record.1 = (record.1.0 + "c", 1);
    println!("{record:?}"); //> ("<A>", ("<A><A>c", 1))
    let whole = &mut record;
    *whole = (String::from("d"), (String::from("e"), 2));
    reset(&mut whole.1.0);
    record = (record.1.0, (record.0, 3));
    println!("{record:?}"); //> ("<e>", ("d", 3))
    let text = text.clone() + "1";
    let text = text.clone() + "2";
    println!("{text}"); //> <A>12
}
