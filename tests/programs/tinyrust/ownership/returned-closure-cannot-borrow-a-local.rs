fn adder(step: i32) -> impl Fn(i32) -> i32 {
    |n| n + step //~ error[E0373]
}

fn main() {}
