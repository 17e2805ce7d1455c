// Powers reach the edges of their types, and a usize or an isize still counts 64 bits.
//= 32-bit
fn main() {
    println!("{} {} {} {}", (-2_i8).pow(7), 3_u8.pow(5), (-2_i32).pow(31), 65535_u32.pow(2));
    println!("{} {} {}", 0_u16.pow(0), (-1_i16).pow(u32::MAX), 3_i32.wrapping_pow(40));
    println!("{} {} {}", (-3_i8).saturating_pow(5), u32::MAX.isqrt(), i32::MAX.ilog10());
    println!("{} {} {}", i8::MIN.unsigned_abs(), i32::MIN.saturating_abs(), (-9_i16).signum());
    let (big, low) = (4_000_000_000_usize, -5_isize);
    println!("{} {} {} {}", big.leading_zeros(), big.ilog2(), low.count_ones(), 0_usize.trailing_zeros());
    println!("{} {} {} {} {}", big >> 31, big >> 32, big >> 63, low >> 40, 1_usize << 31);
    println!("{} {} {}", 3_usize.saturating_sub(big), low * -400_000_000, -low << 28);
}

//> -128 243 -2147483648 4294836225
//> 1 -1 689956897
//> -128 65535 9
//> 128 2147483647 -1
//> 32 31 63 64
//> 1 0 0 -1 2147483648
//> 0 2000000000 1342177280
