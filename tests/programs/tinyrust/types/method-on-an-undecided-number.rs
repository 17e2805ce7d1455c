// A numeric method needs to know its receiver's exact type at the call.
fn main() {
    let side = 2.0;
    let root = side.sqrt(); //~ error[E0689]
    let power = 2.pow(3); //~ error[E0689]
    for i in 0..3 {
        i.abs(); //~ error[E0689]
    }
}
