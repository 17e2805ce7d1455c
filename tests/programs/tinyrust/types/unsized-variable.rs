// A `str` can be kept only behind a reference.
fn main() {
    let text = *"abc"; //~ error[E0277]
}
