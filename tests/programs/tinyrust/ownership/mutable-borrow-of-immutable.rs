// Only a `mut` variable can be borrowed mutably, by `&mut`, a method or an operator.
fn shout(text: String) {
    text.push('!'); //~ error[E0596]
}

fn main() {
    let n = 1;
    let r = &mut n; //~ error[E0596]
    let text = String::new();
    text += "a"; //~ error[E0596]
    let pair = (1, 2);
    let (ref mut left, _) = pair; //~ error[E0596]
}
