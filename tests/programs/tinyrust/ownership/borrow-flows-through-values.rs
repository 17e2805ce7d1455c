// A borrow lasts as long as any copy of it, through tuples, branches and stores.
fn main() {
    let (mut a, mut b, mut c) = (1, 2, 3);
    let packed = (0, &a);
    let (_, unpacked) = packed;
    let either = if c > 0 { &b } else { &0 };
    let mut slot = &0;
    let handle = &mut slot;
    *handle = &c;
    a = 0; //~ error[E0506]
    b = 0; //~ error[E0506]
    c = 0; //~ error[E0506]
    println!("{unpacked} {either} {slot}");
}
