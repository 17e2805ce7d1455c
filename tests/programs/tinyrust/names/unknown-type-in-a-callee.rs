// A parameter's unknown type is one error. Nothing follows from it for the arguments of a call.
fn wide(n: Unknown) {} //~ error[E0425]

fn main() {
    let big = 3;
    let doubled = big * 2;
    wide(doubled);
}
