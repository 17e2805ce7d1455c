// A variable must have a value before it is read, borrowed or updated in part.
fn main() {
    let a: i32;
    println!("{a}"); //~ error[E0381]
    let mut b: i32;
    b += 1; //~ error[E0381]
    let c: String;
    let r = &c; //~ error[E0381]
    let mut d: (i32, i32);
    d.0 = 1; //~ error[E0381]
}
