// A field cuts extension short, and an operator on a reference is a call, which is no constant.
const COUNTER: &mut i32 = &mut 0; //~ error[E0764]

fn main() {
    let first = &(&String::new(), 1).0; //~ error[E0716]
    println!("{first}");
    let sum: &'static i32 = &(5 + &1); //~ error[E0716]
}
