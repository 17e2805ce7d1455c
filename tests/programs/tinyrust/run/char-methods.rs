// Characters are classified by Unicode, except by the methods that say ASCII.
fn describe(c: char) {
    print!("{c:?}:");
    print!(" {}{}", c.is_alphabetic() as u8, c.is_ascii_alphabetic() as u8);
    print!(" {}{}", c.is_numeric() as u8, c.is_ascii_digit() as u8);
    print!(" {}{}", c.is_alphanumeric() as u8, c.is_ascii_alphanumeric() as u8);
    print!(" {}{}", c.is_whitespace() as u8, c.is_ascii_whitespace() as u8);
    print!(" {}{}", c.is_uppercase() as u8, c.is_ascii_uppercase() as u8);
    print!(" {}{}", c.is_lowercase() as u8, c.is_ascii_lowercase() as u8);
    print!(" {}{}", c.is_digit(16) as u8, c.is_ascii_punctuation() as u8);
    println!(" {:?}", c.to_ascii_uppercase());
}

fn main() {
    for c in "fZ7_ \n\x0béΩ½中€".chars() {
        describe(c);
    }
    println!("{} {} {}", '7'.is_digit(8), '8'.is_digit(8), 'z'.is_digit(36));
}

//> 'f': 11 00 11 00 00 11 10 'F'
//> 'Z': 11 00 11 00 11 00 00 'Z'
//> '7': 00 11 11 00 00 00 10 '7'
//> '_': 00 00 00 00 00 00 01 '_'
//> ' ': 00 00 00 11 00 00 00 ' '
//> '\n': 00 00 00 11 00 00 00 '\n'
//> '\u{b}': 00 00 00 10 00 00 00 '\u{b}'
//> 'é': 10 00 10 00 00 10 00 'é'
//> 'Ω': 10 00 10 00 10 00 00 'Ω'
//> '½': 00 10 10 00 00 00 00 '½'
//> '中': 10 00 10 00 00 00 00 '中'
//> '€': 00 00 00 00 00 00 00 '€'
//> true false true
