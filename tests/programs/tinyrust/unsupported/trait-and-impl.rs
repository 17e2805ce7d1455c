// A trait and its impl are valid Rust outside the subset.
trait Double { //~ unsupported
    fn double(self) -> Self;
}

impl Double for i32 {
    fn double(self) -> i32 {
        self * 2
    }
}

fn main() {
    println!("{}", 4.double());
}
