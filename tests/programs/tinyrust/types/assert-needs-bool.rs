// `assert!` needs a bool.
fn main() {
    let count = 1;
    assert!(count); //~ error[E0308]
}
