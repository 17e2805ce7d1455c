// A reborrow depends on the target, not on the variable that held the reference.
fn inner<'a>(outer: &&'a str) -> &'a str {
    *outer
}

fn main() {
    let (mut a, mut b) = (1, 2);
    let mut cursor = &mut a;
    let kept = &mut *cursor;
    cursor = &mut b;
    *cursor += 10;
    *kept += 20;
    let escaped;
    let word;
    {
        let short = &mut a;
        escaped = &mut *short;
        let literal = "word";
        word = inner(&literal);
    }
    *escaped += 100;
    println!("{a} {b} {word}"); //> 121 12 word
}
