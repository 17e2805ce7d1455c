fn main() {
    let star = '★; //~ error[E0762]
}
