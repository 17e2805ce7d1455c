// A cast keeps the low bits, and widens by the sign of its source.
//= 32-bit
fn show(n: i32) {
    print!("{} {} {} {} {} ", n as i8, n as u8, n as i16, n as u16, n as u32);
    print!("{} {} {} {} ", n as i8 as u16, n as u8 as i16, n as i16 as u32, n as u16 as i8);
    println!("{} {} {:?}", n as isize, n as u32 as usize as i32, n as u8 as char);
}

fn main() {
    show(-1);
    show(128);
    show(-32769);
    show(i32::MIN);
    show(i32::MAX - 30);
    println!("{} {} {} {}", '€' as u8, '😀' as i16, '😀' as usize, true as i8);
    println!("{} {} {}", i32::from(-5_i8), u32::from(u16::MAX), usize::from(200_u8));
}

//> -1 255 -1 65535 4294967295 65535 255 4294967295 -1 -1 -1 'ÿ'
//> -128 128 128 128 128 65408 128 128 -128 128 128 '\u{80}'
//> -1 255 32767 32767 4294934527 65535 255 32767 -1 -32769 -32769 'ÿ'
//> 0 0 0 0 2147483648 0 0 0 0 -2147483648 -2147483648 '\0'
//> -31 225 -31 65505 2147483617 65505 225 4294967265 -31 2147483617 2147483617 'á'
//> 172 -2560 128512 1
//> -5 65535 200
