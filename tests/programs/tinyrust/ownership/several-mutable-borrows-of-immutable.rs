// Several mutable borrows of one immutable variable are one error, at its declaration.
fn main() {
    let text = String::new(); //~ error[E0596]
    text.push('a');
    text.push('b');
}
