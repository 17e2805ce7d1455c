// A bare expression statement, a block and a tuple move their operand too.
fn main() {
    let a = String::new();
    a;
    a.len(); //~ error[E0382]
    let b = String::new();
    { b }.len();
    b.len(); //~ error[E0382]
    let c = String::new();
    let twice = (
        c,
        c, //~ error[E0382]
    );
    let d = String::new();
    let doubled = d + &d; //~ error[E0382]
}
