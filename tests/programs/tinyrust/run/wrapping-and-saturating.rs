// Wrapping and saturating arithmetic never panic.
fn main() {
    println!("{} {}", 250u8.wrapping_add(10), 250u8.saturating_add(10));
    println!("{} {}", 3u32.wrapping_sub(5), 3u32.saturating_sub(5));
    println!("{} {}", 100i8.wrapping_mul(3), 100i8.saturating_mul(-3));
    println!("{} {}", i64::MAX.wrapping_add(1), i64::MAX.saturating_add(1));
    println!("{} {}", i64::MIN.wrapping_sub(1), i64::MIN.saturating_sub(1));
    println!("{} {}", i64::MIN.wrapping_mul(-1), i64::MIN.saturating_mul(-1));
    println!("{} {}", u64::MAX.wrapping_mul(u64::MAX), u64::MAX.saturating_mul(2));
    println!("{} {}", 0i16.saturating_sub(i16::MIN), (-5i16).saturating_add(i16::MIN));
}

//> 4 255
//> 4294967294 0
//> 44 -128
//> -9223372036854775808 9223372036854775807
//> 9223372036854775807 -9223372036854775808
//> -9223372036854775808 9223372036854775807
//> 1 18446744073709551615
//> 32767 -32768
