// A module is valid Rust outside the subset.
mod shapes { //~ unsupported
    pub fn sides() -> u32 {
        4
    }
}

fn main() {
    println!("{}", shapes::sides());
}
