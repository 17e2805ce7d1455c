// Only `..` can do without an end.
fn main() {
    for _ in (1..=) {} //~ error[E0586]
}
