fn main() {
    let numbers = [1, 2];
    let last = numbers[-1]; //~ error
}
//2> cannot be negative
