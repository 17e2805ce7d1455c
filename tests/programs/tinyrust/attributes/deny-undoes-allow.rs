#![allow(arithmetic_overflow)]

#[deny(arithmetic_overflow)]
mod strict {
    fn denied() -> u8 { 255 + 1 } //~ error: will overflow

    #[allow(arithmetic_overflow)]
    fn allowed_again() -> u8 { 255 + 1 }
}

fn main() { 255u8 + 1; }
