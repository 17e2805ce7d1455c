// A student's program encrypts a sentence and finds the key again.
const LETTERS: i32 = 26;

fn rotate(c: char, key: i32) -> char {
    let base = if c.is_ascii_lowercase() {
        b'a'
    } else if c.is_ascii_uppercase() {
        b'A'
    } else {
        return c;
    };
    let offset = (c as u8 - base) as i32 + key;
    (base + offset.rem_euclid(LETTERS) as u8) as char
}

fn encrypt(text: &str, key: i32) -> String {
    let mut result = String::with_capacity(text.len());
    for c in text.chars() {
        result.push(rotate(c, key));
    }
    result
}

fn main() {
    let secret = encrypt("Zia Lucia è in stazione alle 9!", 19);
    println!("{secret}");
    for key in 1..LETTERS {
        let guess = encrypt(&secret, -key);
        if guess.contains("stazione") {
            println!("key {key}: {guess}");
            break;
        }
    }
}

//> Sbt Envbt è bg lmtsbhgx teex 9!
//> key 19: Zia Lucia è in stazione alle 9!
