static mut COUNT: i32 = 0; //~ unsupported: `static mut`

fn main() {}
