// Binary operators bind and associate as in Rust, which is not always as in C.
fn main() {
    println!("{}", 2 + 3 * 4 - 10 / 5); //> 12
    println!("{}", 100 - 20 - 5); //> 75
    println!("{}", 100 / 10 / 5 % 3); //> 2
    println!("{}", 1 << 2 + 1); //> 8
    println!("{}", 6 & 3 == 2); //> true
    println!("{}", 1 | 6 ^ 3 & 5); //> 7
    println!("{}", true || false && false); //> true
    println!("{}", !true == false); //> true
    println!("{}", -3i32.pow(2)); //> -9
    println!("{}", -1i32 as u8 as i32 * 2); //> 510
    println!("{}", - -4 - -4); //> 8
    println!("{}", !!5 + !0); //> 4
    let n = 6;
    let r = &n;
    println!("{}", *r * *r & *&n); //> 4
    for i in 1 + 1..2 * 2 {
        print!("{i};");
    }
    println!(); //> 2;3;
}
