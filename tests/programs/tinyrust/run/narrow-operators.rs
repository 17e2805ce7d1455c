// Division, bit operators and comparisons follow the sign and the width of their type.
//= 32-bit
fn of_i8(a: i8, b: i8) {
    print!("{} {} {} {} ", a / b, a % b, a.div_euclid(b), a.rem_euclid(b));
    print!("{} {} {} {} ", a & b, a | b, a ^ b, a >> 3);
    println!("{:?}", (a < b, a <= b, a == b, a != b, a >= b, a > b));
}

fn of_u8(a: u8, b: u8) {
    print!("{} {} {} {} ", a / b, a % b, a.div_euclid(b), a.rem_euclid(b));
    print!("{} {} {} {} ", a & b, a | b, a ^ b, a >> 3);
    println!("{:?}", (a < b, a <= b, a == b, a != b, a >= b, a > b));
}

fn of_i16(a: i16, b: i16) {
    print!("{} {} {} {} ", a / b, a % b, a.div_euclid(b), a.rem_euclid(b));
    print!("{} {} {} {} ", a & b, a | b, a ^ b, a >> 3);
    println!("{:?}", (a < b, a <= b, a == b, a != b, a >= b, a > b));
}

fn of_u16(a: u16, b: u16) {
    print!("{} {} {} {} ", a / b, a % b, a.div_euclid(b), a.rem_euclid(b));
    print!("{} {} {} {} ", a & b, a | b, a ^ b, a >> 3);
    println!("{:?}", (a < b, a <= b, a == b, a != b, a >= b, a > b));
}

fn of_i32(a: i32, b: i32) {
    print!("{} {} {} {} ", a / b, a % b, a.div_euclid(b), a.rem_euclid(b));
    print!("{} {} {} {} ", a & b, a | b, a ^ b, a >> 3);
    println!("{:?}", (a < b, a <= b, a == b, a != b, a >= b, a > b));
}

fn of_u32(a: u32, b: u32) {
    print!("{} {} {} {} ", a / b, a % b, a.div_euclid(b), a.rem_euclid(b));
    print!("{} {} {} {} ", a & b, a | b, a ^ b, a >> 3);
    println!("{:?}", (a < b, a <= b, a == b, a != b, a >= b, a > b));
}

fn of_isize(a: isize, b: isize) {
    print!("{} {} ", a / b, a % b);
    print!("{} {} {} {} ", a & b, a | b, a ^ b, a >> 3);
    println!("{:?}", (a < b, a <= b, a == b, a != b, a >= b, a > b));
}

fn of_usize(a: usize, b: usize) {
    print!("{} {} ", a / b, a % b);
    print!("{} {} {} {} ", a & b, a | b, a ^ b, a >> 3);
    println!("{:?}", (a < b, a <= b, a == b, a != b, a >= b, a > b));
}

fn main() {
    of_i8(i8::MIN, i8::MAX);
    of_i8(i8::MAX, -2);
    of_i8(i8::MIN, 3);
    of_u8(u8::MAX, 7);
    of_u8(u8::MAX / 2 + 1, u8::MAX);
    of_u8(u8::MAX, u8::MAX);
    of_i16(i16::MIN, i16::MAX);
    of_i16(i16::MAX, -2);
    of_i16(i16::MIN, 3);
    of_u16(u16::MAX, 7);
    of_u16(u16::MAX / 2 + 1, u16::MAX);
    of_u16(u16::MAX, u16::MAX);
    of_i32(i32::MIN, i32::MAX);
    of_i32(i32::MAX, -2);
    of_i32(i32::MIN, 3);
    of_u32(u32::MAX, 7);
    of_u32(u32::MAX / 2 + 1, u32::MAX);
    of_u32(u32::MAX, u32::MAX);
    of_isize(-2147483648, 2147483647);
    of_isize(2147483647, -2);
    of_isize(-2147483648, 3);
    of_usize(4294967295, 7);
    of_usize(4294967295 / 2 + 1, 4294967295);
    of_usize(4294967295, 4294967295);
}

//> -1 -1 -2 126 0 -1 -1 -16 (true, true, false, true, false, false)
//> -63 1 -63 1 126 -1 -127 15 (false, false, false, true, true, true)
//> -42 -2 -43 1 0 -125 -125 -16 (true, true, false, true, false, false)
//> 36 3 36 3 7 255 248 31 (false, false, false, true, true, true)
//> 0 128 0 128 128 255 127 16 (true, true, false, true, false, false)
//> 1 0 1 0 255 255 0 31 (false, true, true, false, true, false)
//> -1 -1 -2 32766 0 -1 -1 -4096 (true, true, false, true, false, false)
//> -16383 1 -16383 1 32766 -1 -32767 4095 (false, false, false, true, true, true)
//> -10922 -2 -10923 1 0 -32765 -32765 -4096 (true, true, false, true, false, false)
//> 9362 1 9362 1 7 65535 65528 8191 (false, false, false, true, true, true)
//> 0 32768 0 32768 32768 65535 32767 4096 (true, true, false, true, false, false)
//> 1 0 1 0 65535 65535 0 8191 (false, true, true, false, true, false)
//> -1 -1 -2 2147483646 0 -1 -1 -268435456 (true, true, false, true, false, false)
//> -1073741823 1 -1073741823 1 2147483646 -1 -2147483647 268435455 (false, false, false, true, true, true)
//> -715827882 -2 -715827883 1 0 -2147483645 -2147483645 -268435456 (true, true, false, true, false, false)
//> 613566756 3 613566756 3 7 4294967295 4294967288 536870911 (false, false, false, true, true, true)
//> 0 2147483648 0 2147483648 2147483648 4294967295 2147483647 268435456 (true, true, false, true, false, false)
//> 1 0 1 0 4294967295 4294967295 0 536870911 (false, true, true, false, true, false)
//> -1 -1 0 -1 -1 -268435456 (true, true, false, true, false, false)
//> -1073741823 1 2147483646 -1 -2147483647 268435455 (false, false, false, true, true, true)
//> -715827882 -2 0 -2147483645 -2147483645 -268435456 (true, true, false, true, false, false)
//> 613566756 3 7 4294967295 4294967288 536870911 (false, false, false, true, true, true)
//> 0 2147483648 2147483648 4294967295 2147483647 268435456 (true, true, false, true, false, false)
//> 1 0 4294967295 4294967295 0 536870911 (false, true, true, false, true, false)
