fn main() {
    let size = 4;
    let other: size = 2; //~ error[E0573]: variable `size`
}
