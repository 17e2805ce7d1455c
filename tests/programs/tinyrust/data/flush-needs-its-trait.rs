fn main() {
    std::io::stdout().flush(); //~ error[E0599]
}
