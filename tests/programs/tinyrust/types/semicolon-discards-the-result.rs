// A body that ends without a value is reported at the return type.
fn square(n: i32) -> i32 { //~ error[E0308]
    n * n;
}

fn empty(
    n: i32,
) -> bool { //~ error[E0308]
}

fn main() {}
