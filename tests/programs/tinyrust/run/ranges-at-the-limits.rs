// A range may be empty or touch the limits of its type without overflowing.
fn main() {
    for _ in 5..5 {
        println!("never");
    }
    for _ in (5..=4).rev() {
        println!("never");
    }
    for i in 253..=u8::MAX {
        print!("{i};");
    }
    for i in (0..=2usize).rev() {
        print!("{i};");
    }
    println!();
    for i in (i8::MIN..=i8::MAX).step_by(85) {
        print!("{i};");
    }
    for i in (0u8..255).step_by(1000) {
        print!("{i};");
    }
    println!();
    for i in u64::MAX - 1..=u64::MAX {
        println!("{i}");
    }
    for i in (i64::MIN..i64::MIN + 2).rev() {
        println!("{i}");
    }
    for c in '\u{d7ff}'..='\u{e000}' {
        println!("{:x}", c as u32);
    }
}

//> 253;254;255;2;1;0;
//> -128;-43;42;127;0;
//> 18446744073709551614
//> 18446744073709551615
//> -9223372036854775807
//> -9223372036854775808
//> d7ff
//> e000
