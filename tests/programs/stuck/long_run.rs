// Loans that nothing holds are reclaimed on the way, but not the one to blame.
//@ --no-borrow-check
fn main() {
    let mut pair = (0, 0);
    let mut cursor = &mut pair.0;
    for _ in 0..2000 {
        cursor = &mut *cursor;
        *cursor += 1;
    }
    println!("{}", pair.0); //> 2000
    for _ in 0..2000 {
        pair.1 = std::cmp::max(*&pair.0, 1);
    }
    *cursor = 0; //~ panic: use of an invalidated reference (`pair.0` is read on line 10)
}
