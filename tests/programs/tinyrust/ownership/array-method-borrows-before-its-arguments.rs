fn main() {
    let mut numbers = [1, 2, 3];
    numbers.swap(0, numbers.len() - 1); //~ error[E0502]
}
