// A borrow used in the next iteration is live at the end of this one.
fn main() {
    let mut n = 0;
    let view = &n;
    for _ in 0..3 {
        println!("{view}");
        n += 1; //~ error[E0506]
    }
    let (mut a, mut b) = (0, 0);
    let mut previous = &mut a;
    loop {
        let current = &mut b; //~ error[E0499]
        *previous += 1;
        previous = current;
    }
}
