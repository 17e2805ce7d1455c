// Constants and `const fn` can call only `const fn`.
fn three() -> i32 {
    3
}

const fn six() -> i32 {
    three() * 2 //~ error[E0015]
}

const SIDES: i32 = three(); //~ error[E0015]
const NAME: String = String::from("x"); //~ error[E0015]

fn main() {}
