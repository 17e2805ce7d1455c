//@ --no-borrow-check
// Growing the Vec moves its elements, and leaves the reference behind.
fn main() {
    let mut numbers = vec![1];
    let first = &numbers[0];
    numbers.extend([2, 3, 4, 5]);
    println!("{first}"); //~ panic: a value on the heap is moved
}
