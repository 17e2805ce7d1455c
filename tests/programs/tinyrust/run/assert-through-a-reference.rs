// `assert!` negates its condition, and `!` works through a shared reference.
fn main() {
    let done = true;
    assert!(&done);
    println!("{}", -&2 + 5); //> 3
}
