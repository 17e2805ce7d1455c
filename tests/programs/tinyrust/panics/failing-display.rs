// A Display that gives an error is a panic, which no destructor stands in the way of.
struct Broken;

impl std::fmt::Display for Broken {
    fn fmt(&self, _: &mut std::fmt::Formatter) -> std::fmt::Result { Err(std::fmt::Error) }
}

fn main() {
    println!("{}", Broken); //~ panic: returned an error
}
