// Paths that leave, and conditions that stop early, do not count against initialisation.
fn main() {
    let n = 4;
    let half;
    if n % 2 == 0 {
        half = n / 2;
    } else {
        panic!("odd");
    }
    let square;
    if n > 0 && { square = n * n; square > 10 } {
        println!("{half} {square}"); //> 2 16
    }
    let never: i32;
    return;
    println!("{never}");
}
