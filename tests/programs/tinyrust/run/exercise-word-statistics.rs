// A student's program counts words and finds the longest one and the palindromes.
fn is_palindrome(word: &str) -> bool {
    let mut reversed = String::new();
    for c in word.chars().rev() {
        reversed.push(c);
    }
    word.chars().count() > 1 && reversed.eq_ignore_ascii_case(word)
}

fn finish(word: &mut String, longest: &mut String, count: &mut usize) {
    if word.is_empty() {
        return;
    }
    *count += 1;
    if is_palindrome(word) {
        println!("palindrome: {word:?}");
    }
    if word.chars().count() > longest.chars().count() {
        std::mem::swap(word, longest);
    }
    word.clear();
}

fn main() {
    let text = "Anna e Otto vanno in kayak,  perché il radar è inaffidabile";
    let (mut word, mut longest) = (String::new(), String::new());
    let mut count = 0;
    for c in text.chars() {
        if c.is_alphabetic() {
            word.push(c);
        } else {
            finish(&mut word, &mut longest, &mut count);
        }
    }
    finish(&mut word, &mut longest, &mut count);
    println!("{count} words, the longest is {}", longest.to_uppercase());
}

//> palindrome: "Anna"
//> palindrome: "Otto"
//> palindrome: "kayak"
//> palindrome: "radar"
//> 11 words, the longest is INAFFIDABILE
