// `unreachable!` puts its message after a fixed prefix.
fn sign(n: i32) -> char {
    if n > 0 {
        '+'
    } else if n < 0 {
        '-'
    } else {
        unreachable!("n is {n}") //~ panic: internal error: entered unreachable code: n is 0
    }
}

fn main() {
    println!("{}{}", sign(3), sign(-3));
    println!("{}", sign(0));
}

//> +-
