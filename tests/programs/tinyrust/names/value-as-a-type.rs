// A function's name is not a type.
fn size() {}

fn main() {
    let n: size = 1; //~ error[E0573]
}
