// Sign, prefix and zero padding combine, and other bases show two's complement.
fn main() {
    println!("{:+} {:+} {:+} {:+}", 5, 0, -5, 5u8);
    println!("{:05} {:05} {:+05} {:<05} {:*^05}", 42, -42, 42, 42, 42);
    println!("{0:x} {0:X} {0:o} {0:b}", 171);
    println!("{0:#x} {0:#X} {0:#o} {0:#b}", 171);
    println!("{:#06x} {:#010b} {:08b} {:+#x}", 255, 5, 5u8, 10);
    println!("[{:#8x}] [{:<#8x}]", 255, 255);
    println!("{:x} {:x} {:b} {:o}", -1i8, -1i32, -2i16, -1i64);
    println!("{:x} {:b} {:x}", u64::MAX, 0, &255);
    println!("{:x?} {:#X?} {:02x?}", 255, 255, (1, 171));
}

//> +5 +0 -5 +5
//> 00042 -0042 +0042 00042 00042
//> ab AB 253 10101011
//> 0xab 0xAB 0o253 0b10101011
//> 0x00ff 0b00000101 00000101 +0xa
//> [    0xff] [0xff    ]
//> ff ffffffff 1111111111111110 1777777777777777777777
//> ffffffffffffffff 0 ff
//> ff 0xFF (01, ab)
