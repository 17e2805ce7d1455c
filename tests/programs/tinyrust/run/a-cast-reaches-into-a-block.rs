fn main() {
    println!("{}", { 3_000_000_000 } as u64);
    println!("{}", -{ { 3_000_000_000 } } as i64);
    println!("{}", { let _inner = { 1.5 } as f32; 65 } as char);
    println!("{}", { 2.5 } as i32 + { 300i32 } as u8 as i32);
}
//> 3000000000
//> -3000000000
//> A
//> 46
