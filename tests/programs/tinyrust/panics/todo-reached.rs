// `todo!` stands for a value of any type and panics when it is reached.
fn area() -> (f64, String) {
    todo!() //~ panic: not yet implemented
}

fn main() {
    println!("start");
    println!("{:?}", area());
}

//> start
