// The integer methods give exact results, at the edges of their types too.
use std::cmp::{max, min};

fn main() {
    let n: i32 = -12;
    println!("{} {} {}", n.abs(), n.signum(), 0i32.signum());
    println!("{} {} {}", n.is_negative(), n.is_positive(), 0i8.is_positive());
    println!("{} {} {} {}", n.pow(3), 0u8.pow(0), (-2i8).pow(7), 2u64.pow(63));
    println!("{} {}", (-1i32).pow(u32::MAX), i32::pow(3, 4));
    println!("{} {} {} {}", n.min(3), n.max(3), n.clamp(-5, 5), 9u8.clamp(1, 9));
    println!("{} {}", i8::MIN.abs_diff(i8::MAX), i64::MAX.abs_diff(i64::MIN));
    println!("{} {} {}", 99u32.isqrt(), 100i64.isqrt(), u64::MAX.isqrt());
    println!("{} {} {}", min(4, n), max(u64::MAX, 1), std::cmp::max('a', 'Z'));
    println!("{} {}", n.to_string().len(), n.clone() + 1);
}

//> 12 -1 0
//> true false false
//> -1728 1 -128 9223372036854775808
//> -1 81
//> -12 3 -5 9
//> 255 18446744073709551615
//> 9 10 4294967295
//> -12 18446744073709551615 a
//> 3 -11
