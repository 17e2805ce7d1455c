// A struct is valid Rust outside the subset.
struct Point { //~ unsupported
    x: i32,
}

fn main() {
    let p = Point { x: 1 };
    println!("{}", p.x);
}
