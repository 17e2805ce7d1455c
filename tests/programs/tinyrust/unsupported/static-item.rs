// A static item is valid Rust outside the subset.
static LIMIT: i32 = 3; //~ unsupported

fn main() {
    println!("{LIMIT}");
}
