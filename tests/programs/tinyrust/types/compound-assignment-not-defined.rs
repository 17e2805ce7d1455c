// A compound assignment must exist for the type on its left.
fn bump(counter: &mut i32) {
    counter += 1; //~ error[E0368]
}

fn main() {
    let mut text = "ab";
    text += "cd"; //~ error[E0368]
    let mut letter = 'a';
    letter += 1; //~ error[E0368]
    let mut total = 0.0f64;
    total += 1; //~ error[E0277]
}
