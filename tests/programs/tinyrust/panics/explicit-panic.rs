// `panic!` without arguments has a default message.
fn main() {
    eprintln!("about to stop"); //2> about to stop
    println!("kept");
    panic!(); //~ panic: explicit panic
}

//> kept
