// Operands, arguments and fields are evaluated left to right, and `&&` and `||` stop early.
fn see(n: i32) -> i32 {
    print!("<{n}>");
    n
}

fn sum(a: i32, b: i32, c: i32) -> i32 {
    a + b + c
}

fn main() {
    println!("{}", see(1) + see(2) * see(3));
    println!("{}", sum(see(1), sum(see(2), see(3), 0), see(4)));
    println!("{:?}", (see(1), (see(2), see(3))));
    println!("{1} {0} {1}", see(1), see(2));
    println!("{a} {b}", b = see(1), a = see(2));
    println!("{}", see(1).max(see(2)));
    println!("{}", see(0) > 0 && see(1) > 0 || see(2) > 0 || see(3) > 0);
    println!("{}", (see(0) > 0) & (see(1) > 0));
    for i in see(1)..see(3) {
        print!("{i}");
    }
    println!();
}

//> <1><2><3>7
//> <1><2><3><4>10
//> <1><2><3>(1, (2, 3))
//> <1><2>2 1 2
//> <1><2>2 1
//> <1><2>2
//> <0><2>true
//> <0><1>false
//> <1><3>12
