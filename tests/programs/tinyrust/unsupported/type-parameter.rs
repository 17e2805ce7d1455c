// A type parameter is valid Rust outside the subset.
fn same<T>(value: T) -> T { //~ unsupported
    value
}

fn main() {
    println!("{}", same(1));
}
