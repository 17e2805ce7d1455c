// A returned reference needs a lifetime unless exactly one parameter has one.
fn from_nothing() -> &str { //~ error[E0106]
    "text"
}

fn from_two(a: &str, b: &str) -> &str { //~ error[E0106]
    "text"
}

fn from_nested(a: &&i32) -> &i32 { //~ error[E0106]
    &0
}

fn main() {}
