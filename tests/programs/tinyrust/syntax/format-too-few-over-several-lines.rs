// The error is at the first placeholder, wherever the arguments run out.
fn main() {
    println!(
        "{} //~ error
        {}",
        1
    );
}
