// A bare `return` is only for functions that return nothing.
fn positive(n: i32) -> i32 {
    if n < 0 {
        return; //~ error[E0069]
    }
    n
}

fn main() {}
