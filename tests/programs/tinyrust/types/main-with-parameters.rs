// `main` takes no parameters.
fn main(count: i32) {} //~ error[E0580]
