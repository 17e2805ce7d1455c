// An index is digits alone.
fn main() {
    let pair = (1, 2);
    pair.0u8; //~ error: tuple index
}
