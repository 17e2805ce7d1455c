fn main() {
    let mut numbers = vec![1, 2, 3];
    let _taken = numbers.drain(..1);
    numbers.push(4); //~ error[E0499]
}
