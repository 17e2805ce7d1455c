// Strings compare by their bytes, whether owned or borrowed.
fn main() {
    let owned = String::from("pear");
    println!("{} {} {}", owned == "pear", "pear" == owned, &owned == "pear");
    println!("{} {}", owned != String::from("peas"), *owned == *"pear");
    println!("{} {} {}", "pea" < "pear", "Zebra" < "apple", "10" < "9");
    println!("{} {} {}", "" < "a", "z" < "é", "a\0b" < "a\0c");
    println!("{} {}", owned >= "peach".to_string(), owned.as_str() <= "pear");
    println!("{} {}", std::cmp::min("fig", "date"), std::cmp::max(owned, String::from("plum")));
    println!("{} {}", false < true, 'a' > 'B');
}

//> true true true
//> true true
//> true true true
//> true true true
//> true true
//> date plum
//> true true
