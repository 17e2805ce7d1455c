// `_` is not a name that a format string could capture.
fn main() {
    println!("{_}"); //~ error
}
