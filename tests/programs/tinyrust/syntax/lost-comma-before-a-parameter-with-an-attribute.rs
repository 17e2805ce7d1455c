fn add(left: u8
       #[allow(unused)] right: u8) {} //~ error: expected

fn main() {}
