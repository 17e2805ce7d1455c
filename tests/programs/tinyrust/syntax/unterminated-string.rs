// A string without its closing quote is reported where it starts.
fn main() {
    let greeting = "hello; //~ error[E0765]
}
