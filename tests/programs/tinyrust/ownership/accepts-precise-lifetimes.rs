// A result borrows only from the arguments that share its lifetime.
fn unless<'a>(text: &'a str, banned: &str) -> &'a str {
    if text.contains(banned) { "censored" } else { text }
}

fn flip<'a, 'b>(a: &'a i32, b: &'b i32) -> (&'b i32, &'a i32) {
    (b, a)
}

fn tidy(text: &'_ str, _width: usize) -> &'_ str {
    text.trim()
}

fn main() {
    let text = String::from(" plain ");
    let result;
    {
        let banned = String::from("x");
        result = unless(tidy(&text, 0), &banned);
    }
    let (a, mut b) = (1, 2);
    let (_, from_a) = flip(&a, &b);
    b += 1;
    println!("{result} {from_a} {b}"); //> plain 1 3
}
