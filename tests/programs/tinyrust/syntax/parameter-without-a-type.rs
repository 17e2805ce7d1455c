// Every parameter needs a type.
fn double(n) -> i32 { //~ error
    2
}

fn main() {}
