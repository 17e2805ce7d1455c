// A closing brace that matches nothing is an error.
fn main() {
    println!("done");
}
} //~ error
