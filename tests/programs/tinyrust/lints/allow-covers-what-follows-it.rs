struct Unit;

#[allow(arithmetic_overflow)]
impl Unit {
    fn allowed() { 255u8 + 1; }
    fn another_lint() { 1 / 0; } //~ error: will panic
}

fn from_within() {
    #![allow(unused, unconditional_panic)]
    1 / 0;
}

fn main() {
    #[warn(arithmetic_overflow)]
    let first = 255u8 + 1;
    let second = 255u8 + 1; //~ error: will overflow
    match first {
        #[allow(unconditional_panic)]
        0 => 1 / 0,
        _ => 2 / 0, //~ error: will panic
    };
    #[allow(warnings)]
    let third = [1][1]; //~ error: will panic
    #[allow(unconditional_panic)]
    println!("{}", 1 / 0); //~ error: will panic
}
