// An import may start from a name that a later one brings in.
use consts::LOG2_E;
use std::f64::consts;

fn longest<'a, 'b: 'a +, 'c:>(a: &'a str, b: &'b str, _: &'c str) -> &'a str {
    if a.len() > b.len() { a } else { b }
}

fn main() {
    println!("{LOG2_E:.3} {}", longest("a", "bc", "")); //> 1.443 bc
}
