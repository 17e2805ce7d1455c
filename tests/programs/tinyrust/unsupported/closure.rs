// A closure is valid Rust outside the subset.
fn main() {
    let step = 2;
    let next = |n: i32| n + step; //~ unsupported
    println!("{}", next(1));
}
