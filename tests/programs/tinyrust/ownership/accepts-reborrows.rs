// Passing a `&mut`, or binding it with a type, lends it rather than moving it.
fn bump(n: &mut i32) -> &mut i32 {
    *n += 1;
    n
}

fn main() {
    let mut n = 0;
    let mut r = &mut n;
    bump(r);
    bump(bump(r));
    let lent: &mut i32 = r;
    *lent *= 2;
    let view = &*r;
    println!("{view} {}", *r); //> 6 6
    for _ in 0..3 {
        r = bump(r);
    }
    println!("{r}"); //> 9
}
