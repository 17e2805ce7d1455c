// A method that some number or some iterator has needs to know the number's type.
fn main() {
    for _ in 0..10.rev() {} //~ error[E0689]
}

fn root() {
    let n = 16;
    n.sqrt(); //~ error[E0689]
}

fn unheard_of() {
    16.root(); //~ error[E0599]
}
