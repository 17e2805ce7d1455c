struct Point { x: i32 }

const NONE: i32 = 0;

fn on_literals(unknown: i32, array: &[u8; 2], slice: &[u8]) {
    i32::MAX + 1; //~ error: this arithmetic operation will overflow
    b'a' - b'b'; //~ error: will overflow
    -i64::MIN; //~ error: will overflow
    unknown << 32; //~ error: will overflow
    unknown >> -1; //~ error: will overflow
    unknown / NONE; //~ error: this operation will panic at runtime
    i32::MIN % -1; //~ error: will panic
    array[2]; //~ error: will panic
    slice[9];
    vec![1][3];
    &unknown / 0;
    1.0 / 0.0;
}

fn through_variables() {
    let point = Point { x: 0 };
    1 / point.x; //~ error: will panic
    let (zero, one) = (0, 1);
    one / zero; //~ error: will panic
    let mut count = 0u32;
    count -= 1; //~ error: will overflow
    let later;
    later = [2, 0.5 as i32];
    1 / later[1]; //~ error: will panic
    || 255u8 + 1; //~ error: will overflow
}

fn main() {}
