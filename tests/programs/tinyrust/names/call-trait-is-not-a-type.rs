fn call(f: Fn(i32) -> i32) {} //~ error[E0782]

fn main() {}
