// A method or associated item must exist for its type.
fn main() {
    let text = String::new();
    let n: i32 = 9;
    text.length(); //~ error[E0599]
    n.len(); //~ error[E0599]
    n.sqrt(); //~ error[E0599]
    "literal".push('!'); //~ error[E0599]
    3u32.abs(); //~ error[E0599]
    String::create(); //~ error[E0599]
    i32::BIGGEST; //~ error[E0599]
    text.trim()
        .to_uppercase()
        .shout(); //~ error[E0599]
}
