// Two calls need a semicolon between them.
fn greet() {}

fn main() {
    greet() //~ error
    greet();
}
