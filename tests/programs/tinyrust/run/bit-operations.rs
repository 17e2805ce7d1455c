// Bit operators respect the width and the sign of their type.
fn main() {
    println!("{} {} {}", 0b1100 & 0b1010, 0b1100 | 0b1010, 0b1100 ^ 0b1010);
    println!("{} {} {} {}", !0u8, !0i8, !1u32, !0u64);
    println!("{} {} {}", -16 >> 2, -1i64 >> 63, u64::MAX >> 63);
    println!("{} {} {}", 1i32 << 31, 0xF0u8 << 1, 3i8 << 6);
    println!("{} {}", 1u64 << 40u8, 200u8 >> 3i64);
    println!("{} {} {}", true & false, true | false, true ^ true);
    println!("{} {}", (-1i16).count_ones(), 0x0F0Fu32.count_ones());
    println!("{} {} {}", 1u8.leading_zeros(), 0u64.leading_zeros(), (-1i32).leading_zeros());
    println!("{} {}", 48u32.trailing_zeros(), 0i16.trailing_zeros());
    println!("{} {} {}", 0u32.is_power_of_two(), 1u8.is_power_of_two(), 96usize.is_power_of_two());
}

//> 8 14 6
//> 255 -1 4294967294 18446744073709551615
//> -4 -1 1
//> -2147483648 224 -64
//> 1099511627776 25
//> false true false
//> 16 8
//> 7 64 0
//> 4 16
//> false true false
