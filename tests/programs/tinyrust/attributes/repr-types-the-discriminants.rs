const FIRST: u8 = 254;

#[repr(u8)]
enum Fits { Low = FIRST, High }

#[repr(i8)]
enum WithFields { Empty = -1, Full(u8) = 5 }

#[repr(u8)]
enum Overflows {
    Last = 255,
    Beyond, //~ error[E0370]
}

fn main() {}
