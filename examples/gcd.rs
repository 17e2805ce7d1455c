// Small enough to follow step by step, and to read as three-address code.
fn gcd(a: u32, b: u32) -> u32 {
    if b == 0 { a } else { gcd(b, a % b) }
}

fn main() {
    println!("{}", gcd(12, 18));
}

//> 6
