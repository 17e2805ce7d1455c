// No type contains itself.
fn main() {
    let mut chain;
    chain = (1, chain); //~ error[E0308]
}
