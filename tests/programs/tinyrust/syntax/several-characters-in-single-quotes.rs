// Single quotes hold exactly one character.
fn main() {
    let word = 'yes'; //~ error
}
