// A moved variable or field is usable again once it is assigned.
fn main() {
    let mut text = String::from("a");
    for round in 0..2 {
        let taken = text;
        text = format!("{taken}{round}");
    }
    let mut pair = (text, String::from("b"));
    let left = pair.0;
    pair.0 = pair.1;
    pair.1 = left;
    println!("{pair:?}"); //> ("b", "a01")
    if pair.0.is_empty() {
        drop(pair);
        return;
    }
    println!("{}", pair.1); //> a01
}
