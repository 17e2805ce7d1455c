fn show<T: std::fmt::Display>(value: &T) {}

fn main() {
    show("text"); //~ error[E0277]
}
//2> `T` cannot be `str`
