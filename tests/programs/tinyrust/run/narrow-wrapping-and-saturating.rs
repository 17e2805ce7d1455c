// Each type of up to 32 bits wraps and saturates at its own edges.
//= 32-bit
fn of_i8(a: i8, b: i8) {
    print!("{} {} {} ", a.wrapping_add(b), a.wrapping_sub(b), a.wrapping_mul(b));
    print!("{} {} {} ", a.saturating_add(b), a.saturating_sub(b), a.saturating_mul(b));
    println!("{:?} {} {}", a.overflowing_mul(b), a.wrapping_neg(), a.abs_diff(b));
}

fn of_u8(a: u8, b: u8) {
    print!("{} {} {} ", a.wrapping_add(b), a.wrapping_sub(b), a.wrapping_mul(b));
    print!("{} {} {} ", a.saturating_add(b), a.saturating_sub(b), a.saturating_mul(b));
    println!("{:?} {} {}", a.overflowing_mul(b), a.wrapping_neg(), a.abs_diff(b));
}

fn of_i16(a: i16, b: i16) {
    print!("{} {} {} ", a.wrapping_add(b), a.wrapping_sub(b), a.wrapping_mul(b));
    print!("{} {} {} ", a.saturating_add(b), a.saturating_sub(b), a.saturating_mul(b));
    println!("{:?} {} {}", a.overflowing_mul(b), a.wrapping_neg(), a.abs_diff(b));
}

fn of_u16(a: u16, b: u16) {
    print!("{} {} {} ", a.wrapping_add(b), a.wrapping_sub(b), a.wrapping_mul(b));
    print!("{} {} {} ", a.saturating_add(b), a.saturating_sub(b), a.saturating_mul(b));
    println!("{:?} {} {}", a.overflowing_mul(b), a.wrapping_neg(), a.abs_diff(b));
}

fn of_i32(a: i32, b: i32) {
    print!("{} {} {} ", a.wrapping_add(b), a.wrapping_sub(b), a.wrapping_mul(b));
    print!("{} {} {} ", a.saturating_add(b), a.saturating_sub(b), a.saturating_mul(b));
    println!("{:?} {} {}", a.overflowing_mul(b), a.wrapping_neg(), a.abs_diff(b));
}

fn of_u32(a: u32, b: u32) {
    print!("{} {} {} ", a.wrapping_add(b), a.wrapping_sub(b), a.wrapping_mul(b));
    print!("{} {} {} ", a.saturating_add(b), a.saturating_sub(b), a.saturating_mul(b));
    println!("{:?} {} {}", a.overflowing_mul(b), a.wrapping_neg(), a.abs_diff(b));
}

fn main() {
    of_i8(i8::MAX, 2);
    of_i8(i8::MIN, i8::MAX);
    of_i8(i8::MIN, -1);
    of_i8(i8::MIN, i8::MIN);
    of_u8(u8::MAX, 2);
    of_u8(u8::MIN, u8::MAX);
    of_u8(u8::MAX, u8::MAX);
    of_i16(i16::MAX, 2);
    of_i16(i16::MIN, i16::MAX);
    of_i16(i16::MIN, -1);
    of_i16(i16::MIN, i16::MIN);
    of_u16(u16::MAX, 2);
    of_u16(u16::MIN, u16::MAX);
    of_u16(u16::MAX, u16::MAX);
    of_i32(i32::MAX, 2);
    of_i32(i32::MIN, i32::MAX);
    of_i32(i32::MIN, -1);
    of_i32(i32::MIN, i32::MIN);
    of_u32(u32::MAX, 2);
    of_u32(u32::MIN, u32::MAX);
    of_u32(u32::MAX, u32::MAX);
}

//> -127 125 -2 127 125 127 (-2, true) -127 125
//> -1 1 -128 -1 -128 -128 (-128, true) -128 255
//> 127 -127 -128 -128 -127 127 (-128, true) -128 127
//> 0 0 0 -128 0 127 (0, true) -128 0
//> 1 253 254 255 253 255 (254, true) 1 253
//> 255 1 0 255 0 0 (0, false) 0 255
//> 254 0 1 255 0 255 (1, true) 1 0
//> -32767 32765 -2 32767 32765 32767 (-2, true) -32767 32765
//> -1 1 -32768 -1 -32768 -32768 (-32768, true) -32768 65535
//> 32767 -32767 -32768 -32768 -32767 32767 (-32768, true) -32768 32767
//> 0 0 0 -32768 0 32767 (0, true) -32768 0
//> 1 65533 65534 65535 65533 65535 (65534, true) 1 65533
//> 65535 1 0 65535 0 0 (0, false) 0 65535
//> 65534 0 1 65535 0 65535 (1, true) 1 0
//> -2147483647 2147483645 -2 2147483647 2147483645 2147483647 (-2, true) -2147483647 2147483645
//> -1 1 -2147483648 -1 -2147483648 -2147483648 (-2147483648, true) -2147483648 4294967295
//> 2147483647 -2147483647 -2147483648 -2147483648 -2147483647 2147483647 (-2147483648, true) -2147483648 2147483647
//> 0 0 0 -2147483648 0 2147483647 (0, true) -2147483648 0
//> 1 4294967293 4294967294 4294967295 4294967293 4294967295 (4294967294, true) 1 4294967293
//> 4294967295 1 0 4294967295 0 0 (0, false) 0 4294967295
//> 4294967294 0 1 4294967295 0 4294967295 (1, true) 1 0
