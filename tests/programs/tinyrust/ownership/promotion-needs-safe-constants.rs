const ZERO: i32 = 0;
const TWO: i32 = 2;
const MINUS_ONE: i32 = -1;
const LAST: usize = 1;

fn main() {
    let _: [&'static i32; 3] = [&(4 / TWO), &(4 % MINUS_ONE), &[1, 2][LAST]];
    let by_zero: &'static i32 = &(4 / ZERO); //~ error[E0716]
    let too_large: &'static i32 = &(i32::MIN / MINUS_ONE); //~ error[E0716]
    let not_plain: &'static i32 = &((2 + 2) / -1); //~ error[E0716]
}
