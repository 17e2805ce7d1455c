// `main` cannot return a number.
fn main() -> i32 { //~ error[E0277]
    0
}
