// Defining a macro is valid Rust outside the subset.
macro_rules! twice { //~ unsupported
    ($e:expr) => {
        $e * 2
    };
}

fn main() {
    println!("{}", twice!(4));
}
