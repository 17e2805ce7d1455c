fn call(f: impl Fn(n: i32)) {} //~ error

fn main() {}
//2> no names
