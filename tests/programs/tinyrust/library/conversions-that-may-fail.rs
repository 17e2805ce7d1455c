fn main() {
    println!("{:?} {:?}", u8::try_from(255_i32), u8::try_from(-1_i8));
    println!("{:?} {}", i32::try_from(7_u8), i32::try_from(u32::MAX).unwrap_err());
    let index: usize = 3_i32.try_into().unwrap();
    println!("{index} {:?} {:?}", std::char::from_digit(11, 16), std::char::from_u32(0xd800));

    for bytes in [vec![104, 0xc3, 0xa9], vec![104, 0xe2, 0x82], vec![0xf0, 0x9f, 65], vec![0xc0, 0x80]] {
        match String::from_utf8(bytes) {
            Ok(text) => println!("{text}"),
            Err(error) => println!("{error}"),
        }
    }
}
//> Ok(255) Err(TryFromIntError(()))
//> Ok(7) out of range integral type conversion attempted
//> 3 Some('b') None
//> hé
//> incomplete utf-8 byte sequence from index 1
//> invalid utf-8 sequence of 2 bytes from index 0
//> invalid utf-8 sequence of 1 bytes from index 0
