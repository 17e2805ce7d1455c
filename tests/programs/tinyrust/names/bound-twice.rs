// A parameter list or a pattern binds each name once.
fn add(n: i32, n: i32) {} //~ error[E0415]

fn main() {
    let (a, (b, a)) = (1, (2, 3)); //~ error[E0416]
}
