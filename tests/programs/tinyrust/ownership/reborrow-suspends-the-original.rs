// A reference cannot be used against a live reborrow of it.
fn main() {
    let mut n = 1;
    let outer = &mut n;
    let inner = &mut *outer;
    *outer = 2; //~ error[E0506]
    *inner = 3;
    let view = &*outer;
    let moved = outer; //~ error[E0505]
    println!("{view}");
}
