fn first<T, 'a>(value: &'a T) {} //~ error

fn main() {}
//2> lifetimes are declared before types
