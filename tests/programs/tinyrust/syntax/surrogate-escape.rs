// A Unicode escape must name a character.
fn main() {
    let half = '\u{D800}'; //~ error
}
