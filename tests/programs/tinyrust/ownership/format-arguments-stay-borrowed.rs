// A formatting macro holds a borrow of each argument until all are evaluated.
fn next(counter: &mut i32) -> i32 {
    *counter += 1;
    *counter
}

fn main() {
    let mut n = 0;
    println!("{} {}", next(&mut n), n);
    println!("{} {}", n, next(&mut n)); //~ error[E0502]
}
