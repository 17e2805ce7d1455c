// The methods that move bits about, and those that tell of an overflow.
fn main() {
    println!("{} {}", (-127i8).rotate_left(1), 1u16.rotate_right(17)); //> 3 32768
    println!("{} {:#x}", 1i8.reverse_bits(), 0x1234u16.swap_bytes()); //> -128 0x3412
    println!("{:?} {:?}", 200u8.overflowing_add(99), i8::MIN.overflowing_mul(-1));
    //> (43, true) (-128, true)
    println!("{} {}", 3u8.wrapping_pow(7), (-3i8).saturating_pow(5)); //> 139 -128
    println!("{} {}", 17u32.next_power_of_two(), (-7i32).midpoint(0)); //> 32 -3
    println!("{} {}", 2.5f64.round_ties_even(), (-7.0f64).div_euclid(2.0)); //> 2 -4
}
