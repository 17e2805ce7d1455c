fn main() {
    let next = (x) => x + 1; //~ error
}
