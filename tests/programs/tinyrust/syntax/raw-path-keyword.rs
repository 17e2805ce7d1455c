// The words that begin paths cannot be made into names.
fn main() {
    let r#crate = 1; //~ error
}
