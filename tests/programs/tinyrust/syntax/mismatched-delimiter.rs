// A parenthesis closed by a brace is reported at the brace.
fn main() {
    let total = (1 + 2;
    println!("{total}");
} //~ error
