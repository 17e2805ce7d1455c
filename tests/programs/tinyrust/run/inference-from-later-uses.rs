// A literal takes its type from any later use, and defaults to i32 or f64.
fn wide(n: u64) -> u64 {
    n
}

fn main() {
    let big = 3_000_000_000;
    let doubled = big * 2;
    println!("{}", wide(doubled)); //> 6000000000
    let zero = 0;
    let flipped = !zero;
    let byte: u8 = zero;
    println!("{flipped} {byte} {}", !0); //> 255 0 -1
    let third = 1.0 / 3.0;
    let narrow: f32 = third;
    println!("{third} {narrow} {}", 1.0 / 3.0); //> 0.33333334 0.33333334 0.3333333333333333
    let mut pair = (0, 0.0);
    pair.0 = "four".len();
    let copy: (_, f32) = pair;
    println!("{copy:?}"); //> (4, 0.0)
}
