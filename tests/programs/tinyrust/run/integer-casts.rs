// A cast between integers truncates, or extends by the sign of the source.
fn main() {
    let big = 0x1234_5678_9ABC_DEF0i64;
    println!("{} {} {} {}", big as i8, big as u8, big as i16, big as u16);
    println!("{} {}", big as i32, big as u32);
    let minus = -2i8;
    println!("{} {} {} {}", minus as u8, minus as u32, minus as u64, minus as i64);
    println!("{} {}", 200u8 as i8, 200u8 as i64);
    println!("{} {}", u64::MAX as i64, i64::MIN as usize);
    println!("{} {}", true as i32 + true as i32, false as u8);
    println!("{} {} {} {}", 'A' as i32, '€' as u32, '€' as u8, '🦀' as i16);
    println!("{} {} {}", 122u8 as char, 233 as char, (b'a' + 3) as char);
    println!("{}", 5_000_000_000 as i64);
}

//> -16 240 -8464 57072
//> -1698898192 2596069104
//> 254 4294967294 18446744073709551614 -2
//> -56 200
//> -1 9223372036854775808
//> 2 0
//> 65 8364 172 -1664
//> z é d
//> 5000000000
