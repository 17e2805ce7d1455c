// Strings: building a text, splitting it into words, and going through its characters.

fn make_text(words: usize, seed: usize) -> String {
    let syllables = ["ka", "lo", "mir", "tu", "ven", "sa", "ob"];
    let mut text = String::new();
    for i in 0..words {
        text.push_str(syllables[(i + seed) % 7]);
        text.push_str(syllables[(i * i + seed) % 5]);
        if i % 10 == 0 {
            text.push_str(&i.to_string());
        }
        text.push(' ');
    }
    text
}

fn shift(text: &str, by: u8) -> String {
    let mut shifted = String::new();
    for letter in text.chars() {
        if letter.is_ascii_lowercase() {
            shifted.push(((letter as u8 - b'a' + by) % 26 + b'a') as char);
        } else {
            shifted.push(letter);
        }
    }
    shifted
}

fn main() {
    let (mut long_words, mut found, mut hash) = (0, 0, 0);
    for seed in 0..120 {
        let text = make_text(2000, seed);
        for word in text.split_whitespace() {
            if word.len() > 5 {
                long_words += 1;
            }
            if word == "mirlo" {
                found += 1;
            }
        }
        for byte in shift(&text, 3).bytes() {
            hash = (hash * 31 + byte as u32) % 1_000_003;
        }
    }
    println!("{long_words} {found} {hash}");
}
