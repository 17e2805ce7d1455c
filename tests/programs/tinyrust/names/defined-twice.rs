// Two items of one scope cannot share a name, whatever their signatures.
fn area(side: i32) {}
fn area(width: i32, height: i32) {} //~ error[E0428]

const LIMIT: i32 = 1;
const LIMIT: i32 = 2; //~ error[E0428]

fn main() {
    fn step() {}
    fn step() {} //~ error[E0428]
}
