// Two mutable borrows of one place cannot both be live.
fn main() {
    let mut n = 1;
    let first = &mut n;
    let second = &mut n; //~ error[E0499]
    *first += *second;
    let mut m = 1;
    std::mem::swap(&mut m, &mut m); //~ error[E0499]
    let mut text = String::new();
    let editor = &mut text;
    text.push('a'); //~ error[E0499]
    editor.push('b');
}
