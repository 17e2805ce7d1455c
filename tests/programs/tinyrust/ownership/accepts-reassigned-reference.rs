// Pointing a reference elsewhere ends its old borrow, in loops too.
fn main() {
    let (mut a, mut b) = (1, 10);
    let mut r = &a;
    println!("{r}"); //> 1
    a += 1;
    r = &b;
    a += 1;
    println!("{r} {a}"); //> 10 3
    for _ in 0..2 {
        b += 1;
        r = &b;
        print!("{r};");
    }
    let mut latest;
    for i in 0..2 {
        let local = i * 2;
        latest = &local;
        print!("{latest};");
    }
    println!(); //> 11;12;0;2;
}
