// A signed step from an unsigned position is None if it leaves the type's range.
fn main() {
    println!("{:?} {:?}", 0_u32.checked_add_signed(-1), 3_u32.checked_add_signed(-1));
    println!("{:?} {:?}", 250_u8.checked_add_signed(6), 128_u8.checked_add_signed(-128));
}
//> None Some(2)
//> None Some(0)
