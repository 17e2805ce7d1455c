// A function must exist, and a nested one is not visible outside its block.
fn outer() {
    fn hidden() {}
}

fn main() {
    missing(1); //~ error[E0425]
    hidden(); //~ error[E0425]
    let least = min(1, 2); //~ error[E0425]
}
