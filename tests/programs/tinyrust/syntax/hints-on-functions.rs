#[inline]
fn one() -> i32 { 1 }

#[must_use]
pub const fn two() -> i32 { 2 }

fn main() {
    println!("{}", one() + two());
}
//> 3
