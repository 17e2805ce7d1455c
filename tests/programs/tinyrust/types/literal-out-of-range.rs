// A literal must fit the type it ends up with.
fn main() {
    let a: u8 = 256; //~ error
    let b = 128i8; //~ error
    let c: i8 = -129; //~ error
    let d = 2147483648; //~ error
    let e: f32 = 1e39; //~ error
    let f = 70000; //~ error
    let g: u16 = f;
    for i in 0..256 { //~ error
        let byte: u8 = i;
    }
}
