// Only functions can be called, and a variable hides a function of its name.
fn size() -> i32 {
    1
}

fn main() {
    let size = size();
    size(); //~ error[E0618]
    let product = 2(3 + 4); //~ error[E0618]
}
