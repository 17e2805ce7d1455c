// A brace that is never closed is reported at the end of the file.
fn main() {
    if true {
        println!("yes");
} //~ error
