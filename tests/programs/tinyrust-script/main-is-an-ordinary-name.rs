//@ --lang=tinyrust-script
fn main() -> f64 { 4 }
println!("before");
main() + 1
//> before
//> 5
