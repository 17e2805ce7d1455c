// Lengths and positions count bytes, while `chars` and widths count characters.
fn main() {
    let mut text = String::from("aé€🦀");
    println!("{} {} {}", text.len(), text.chars().count(), text.bytes().count());
    for (i, c) in text.chars().rev().enumerate() {
        println!("{i} [{c:^3}] {} U+{:04X}", c.len_utf8(), c as u32);
    }
    for byte in "é€".bytes() {
        print!("{byte:02x}");
    }
    println!();
    text.insert(3, 'ß');
    println!("{} {text}", text.remove(5));
    text.truncate(3);
    println!("{text} {}", text.contains('é'));
    println!("{} {}", "straße però".to_uppercase(), "ÀÈ ДА".to_lowercase());
    println!("{:?} {}", "\u{a0}\u{2003}x\u{3000}".trim(), "èé".replace("", "."));
}

//> 10 4 10
//> 0 [ 🦀 ] 4 U+1F980
//> 1 [ € ] 3 U+20AC
//> 2 [ é ] 2 U+00E9
//> 3 [ a ] 1 U+0061
//> c3a9e282ac
//> € aéß🦀
//> aé true
//> STRASSE PERÒ àè да
//> "x" .è.é.
