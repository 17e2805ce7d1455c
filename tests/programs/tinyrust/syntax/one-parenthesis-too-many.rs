// The stray parenthesis closes the block, which leaves the brace over.
fn main() {
    println!("{}", (1 + 2)));
} //~ error
