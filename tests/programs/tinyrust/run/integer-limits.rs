// Every integer type reaches its limits without overflowing.
fn main() {
    println!("{} {} {} {}", i8::MIN, i8::MAX, u8::MIN, u8::MAX);
    println!("{} {} {}", i16::MIN, i16::MAX, u16::MAX);
    println!("{} {} {}", i32::MIN, i32::MAX, u32::MAX);
    println!("{} {} {}", i64::MIN, i64::MAX, u64::MAX);
    println!("{} {} {}", isize::MIN, isize::MAX, usize::MAX);
    let lowest: i8 = -128;
    let widest = -9223372036854775808i64;
    let top: u64 = 18_446_744_073_709_551_615;
    println!("{} {} {}", lowest + 127, widest + i64::MAX, top - 1 + 1);
    println!("{} {}", -2147483648, -i32::MAX - 1 == i32::MIN);
    println!("{} {}", top > 1, top / 2 + 1 > top / 2);
    println!("{} {}", 4294967295u64 * 4294967297, -4611686018427387904i64 * 2);
}

//> -128 127 0 255
//> -32768 32767 65535
//> -2147483648 2147483647 4294967295
//> -9223372036854775808 9223372036854775807 18446744073709551615
//> -9223372036854775808 9223372036854775807 18446744073709551615
//> -1 -1 18446744073709551615
//> -2147483648 true
//> true true
//> 18446744073709551615 -9223372036854775808
