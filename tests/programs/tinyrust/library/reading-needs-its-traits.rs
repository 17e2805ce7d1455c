fn main() {
    let mut text = String::new();
    std::io::stdin().read_to_string(&mut text).unwrap(); //~ error[E0599]
    std::io::stdin().lock().lines(); //~ error[E0599]
}
