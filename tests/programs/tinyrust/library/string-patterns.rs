fn main() {
    let text = "één, twee;drie 42";
    println!("{} {:?}", text.contains(char::is_numeric), text.find(|c: char| c.is_whitespace()));
    println!("{:?} {:?} {:?}", text.rfind('e'), text.rfind("é"), text.rfind(""));
    println!("{:?}", text.split([',', ';']).collect::<Vec<_>>());
    println!("{:?}", text.split(|c: char| !c.is_alphabetic()).rev().collect::<Vec<_>>());
    println!("{:?}", "a=b=c".splitn(2, '=').collect::<Vec<_>>());
    println!("{:?} {:?}", "a=b=c".rsplit_once('='), "aaa".rsplit("aa").collect::<Vec<_>>());
    println!("{:?} {:?}", "éa".split("").collect::<Vec<_>>(), "éa".rsplit("").collect::<Vec<_>>());
    println!("{} {}", "éa".matches("").count(), "éa".replace("", "-"));
    let mut digits = "1a2b3".matches(char::is_numeric);
    println!("{:?}", [digits.next_back(), digits.next(), digits.next_back(), digits.next()]);
    println!("{}", "..hi!?".trim_matches(|c: char| c.is_ascii_punctuation()));
    println!("{} {}", text.starts_with(char::is_lowercase), "é".ends_with("a"));
    println!("{}", text.replacen(&['e', 'é'][..], "_", 3));

    let mut owned = String::from(text);
    owned.retain(|c| c.is_ascii_alphabetic());
    println!("{owned}");
}
//> true Some(6)
//> Some(15) Some(2) Some(19)
//> ["één", " twee", "drie 42"]
//> ["", "", "", "drie", "twee", "", "één"]
//> ["a", "b=c"]
//> Some(("a=b", "c")) ["", "a"]
//> ["", "é", "a", ""] ["", "a", "é", ""]
//> 3 -é-a-
//> [Some("3"), Some("1"), Some("2"), None]
//> hi
//> true false
//> __n, tw_e;drie 42
//> ntweedrie
