// Twenty lines of what a first course writes: a loop, a borrow, a String and some formatting.
fn count_vowels(text: &str) -> usize {
    let mut count = 0;
    for c in text.chars() {
        if "aeiou".contains(c) {
            count += 1;
        }
    }
    count
}

fn main() {
    let mut greeting = String::from("hello");
    for round in 1..4 {
        greeting.push_str(", again");
        let vowels = count_vowels(&greeting);
        println!("{round}: {greeting} has {vowels} vowels");
    }
    println!("{} bytes in all", greeting.len());
}
