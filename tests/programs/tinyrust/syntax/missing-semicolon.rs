// A missing semicolon is reported on the line that lacks it, not on the next.
fn main() {
    let width = 3 //~ error
    let height = 4;
    println!("{}", width * height);
}
