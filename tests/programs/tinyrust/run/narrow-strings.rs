// The methods of String and str edit, search and compare text beyond ASCII.
//= 32-bit
fn main() {
    let mut s = String::with_capacity(2);
    s.push('ñ');
    s += "andú";
    s.insert(0, '¡');
    s.insert_str(4, "€€");
    println!("{s} {} {}", s.len(), s.clone().remove(4));
    let tail = s.split_off(7);
    s.remove(0);
    s.truncate(2);
    println!("{s} {tail} {:?} {}", tail.split_at(3), tail.is_char_boundary(1));
    let text = "  uno, dós,, tres \n";
    println!("{:?} {:?} {:?}", text.trim(), text.trim_start(), "xxañxx".trim_matches('x'));
    println!("{:?} {} {}", text.replace(", ", "→"), "aaa".replacen('a', "é", 2), "ab".replace("", "-"));
    println!("{} {} {}", text.contains("dós"), text.starts_with(' '), text.ends_with("tres"));
    println!("{} {} {} {}", "ab" < "abc", "é" > "z", s == "ñ", "".max("a").repeat(3) + &s);
    let old = std::mem::replace(&mut s, tail);
    s.clear();
    println!("{old} {}", s.is_empty());
}

//> ¡ñ€€andú 15 €
//> ñ €andú ("€", "andú") false
//> "uno, dós,, tres" "uno, dós,, tres \n" "añ"
//> "  uno→dós,→tres \n" ééa -a-b-
//> true true false
//> true true true aaañ
//> ñ true
