// Shifts, rotations and counts of bits see just the bits of their type.
//= 32-bit
fn of_i8(a: i8, b: i8) {
    print!("{} {} {} {} ", !a, a << b, a >> b, a << (i8::BITS - 1));
    print!("{} {} {} ", a.count_ones(), a.leading_zeros(), a.trailing_zeros());
    println!("{} {} {}", a.rotate_left(3), a.swap_bytes(), a.reverse_bits());
}

fn of_u8(a: u8, b: u8) {
    print!("{} {} {} {} ", !a, a << b, a >> b, a << (u8::BITS - 1));
    print!("{} {} {} ", a.count_ones(), a.leading_zeros(), a.trailing_zeros());
    println!("{} {} {}", a.rotate_left(3), a.swap_bytes(), a.reverse_bits());
}

fn of_i16(a: i16, b: i16) {
    print!("{} {} {} {} ", !a, a << b, a >> b, a << (i16::BITS - 1));
    print!("{} {} {} ", a.count_ones(), a.leading_zeros(), a.trailing_zeros());
    println!("{} {} {}", a.rotate_left(3), a.swap_bytes(), a.reverse_bits());
}

fn of_u16(a: u16, b: u16) {
    print!("{} {} {} {} ", !a, a << b, a >> b, a << (u16::BITS - 1));
    print!("{} {} {} ", a.count_ones(), a.leading_zeros(), a.trailing_zeros());
    println!("{} {} {}", a.rotate_left(3), a.swap_bytes(), a.reverse_bits());
}

fn of_i32(a: i32, b: i32) {
    print!("{} {} {} {} ", !a, a << b, a >> b, a << (i32::BITS - 1));
    print!("{} {} {} ", a.count_ones(), a.leading_zeros(), a.trailing_zeros());
    println!("{} {} {}", a.rotate_left(3), a.swap_bytes(), a.reverse_bits());
}

fn of_u32(a: u32, b: u32) {
    print!("{} {} {} {} ", !a, a << b, a >> b, a << (u32::BITS - 1));
    print!("{} {} {} ", a.count_ones(), a.leading_zeros(), a.trailing_zeros());
    println!("{} {} {}", a.rotate_left(3), a.swap_bytes(), a.reverse_bits());
}

fn main() {
    of_i8(i8::MIN, 1);
    of_i8(i8::MAX - 4, 7);
    of_u8(u8::MIN, 1);
    of_u8(u8::MAX - 4, 7);
    of_i16(i16::MIN, 1);
    of_i16(i16::MAX - 4, 7);
    of_u16(u16::MIN, 1);
    of_u16(u16::MAX - 4, 7);
    of_i32(i32::MIN, 1);
    of_i32(i32::MAX - 4, 7);
    of_u32(u32::MIN, 1);
    of_u32(u32::MAX - 4, 7);
}

//> 127 0 -64 0 1 0 7 4 -128 1
//> -124 -128 0 -128 6 1 0 -37 123 -34
//> 255 0 0 0 0 8 8 0 0 0
//> 4 128 1 128 7 0 0 223 251 223
//> 32767 0 -16384 0 1 0 15 4 128 1
//> -32764 -640 255 -32768 14 1 0 -37 -1153 -8194
//> 65535 0 0 0 0 16 16 0 0 0
//> 4 64896 511 32768 15 0 0 65503 64511 57343
//> 2147483647 0 -1073741824 0 1 0 31 4 128 1
//> -2147483644 -640 16777215 -2147483648 30 1 0 -37 -67108993 -536870914
//> 4294967295 0 0 0 0 32 32 0 0 0
//> 4 4294966656 33554431 2147483648 31 0 0 4294967263 4227858431 3758096383
