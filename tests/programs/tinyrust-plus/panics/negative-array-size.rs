// An array cannot have a negative size.
fn main() {
    (new Bool[-1]); //~ panic: negative size
}
