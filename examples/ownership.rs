// The three ways to hand a String to a function: lend it, lend it for changing, or give it away.
fn count_vowels(text: &str) -> usize {
    let mut count = 0;
    for c in text.chars() {
        if "aeiou".contains(c) {
            count += 1;
        }
    }
    count
}

fn exclaim(text: &mut String) {
    text.push('!');
}

fn into_banner(text: String) -> String {
    format!("[{:=^22}]", text.to_uppercase())
} // `text` is dropped here

fn main() {
    let mut greeting = String::from("hello, owner");

    let view = &greeting;
    println!("{view:?} has {} vowels", count_vowels(view));

    // `view` is still in scope, but it is not used again, so its borrow is over.
    exclaim(&mut greeting);

    let banner = into_banner(greeting); // from here on, `greeting` cannot be used
    println!("{banner}");
}

//> "hello, owner" has 4 vowels
//> [====HELLO, OWNER!=====]
