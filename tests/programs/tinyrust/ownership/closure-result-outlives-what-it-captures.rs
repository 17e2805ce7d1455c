// It is the closure's result that must last, not the closure, so `move` would not help.
fn pick(_choose: impl FnMut(&i32) -> &i32) {}

fn main() {
    let fallback = 1;
    pick(|_| &fallback); //~ error[E0597]
}
