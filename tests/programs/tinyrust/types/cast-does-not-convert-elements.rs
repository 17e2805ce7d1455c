fn main() {
    let small = [1, 2];
    let wide = small as [i64; 2]; //~ error[E0605]
}
