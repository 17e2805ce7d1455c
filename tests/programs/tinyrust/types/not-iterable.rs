// `for` needs an iterator: not a number, a string or a range of floats.
fn main() {
    for i in 10 {} //~ error[E0277]
    for c in "text" {} //~ error[E0277]
    for c in String::new() {} //~ error[E0277]
    for x in 0.0..1.0 {} //~ error[E0277]
    for n in (1, 2) {} //~ error[E0277]
}
