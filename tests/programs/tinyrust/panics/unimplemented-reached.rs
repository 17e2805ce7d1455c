// `unimplemented!` puts its message after a fixed prefix.
fn main() {
    println!("start");
    unimplemented!("base {}", 7); //~ panic: not implemented: base 7
}

//> start
