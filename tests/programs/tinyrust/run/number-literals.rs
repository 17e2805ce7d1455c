// Numbers may be written in four bases, with separators, exponents and suffixes.
fn main() {
    println!("{} {} {} {}", 0xff, 0o17, 0b1010_1010, 1_000_000);
    println!("{} {} {} {}", 007, 1__0_, 0x_Ab_u8, 0b1i64);
    println!("{} {}", 0x1f32, 0x1e3);
    println!("{:?} {:?} {:?} {:?} {:?}", 1e3, 2.5E-2, 1e+2, 7f32, 1_0.2_5_f64);
    let bare = 3.;
    println!("{bare:?} {}", 2. + 0.5);
    println!("{} {} {} {} {}", b'a', b'\n', b'\xff', b'\'', b'\\');
    println!("{} {}", 4i32.pow(2), 1.5f64.max(1.));
}

//> 255 15 170 1000000
//> 7 10 171 1
//> 7986 483
//> 1000.0 0.025 100.0 7.0 10.25
//> 3.0 2.5
//> 97 10 255 39 92
//> 16 1.5
