fn main() {
    let numbers[2] = [1, 2]; //~ error
}
