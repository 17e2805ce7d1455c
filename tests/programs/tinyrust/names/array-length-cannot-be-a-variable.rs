fn main() {
    let n = 3;
    let zeros = [0; n]; //~ error[E0435]
}
