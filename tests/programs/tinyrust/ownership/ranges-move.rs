// A range is not copied, so a loop uses it up.
fn main() {
    let range = 0..3;
    for _ in range {}
    for _ in range {} //~ error[E0382]
}
