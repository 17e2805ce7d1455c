//@ --no-borrow-check
fn main() {
    let boxed = Box::new(String::from("once"));
    let _first = *boxed;
    let _second = *boxed; //~ panic: use of a moved value
}
