// A value must support the format it is printed with.
fn nothing() {}

fn main() {
    let pair = (1, 2);
    println!("{pair}"); //~ error[E0277]
    println!("{}", nothing()); //~ error[E0277]
    println!("{}", 0..3); //~ error[E0277]
    println!("{:x}", 1.5f64); //~ error[E0277]
    println!("{:b}", "text"); //~ error[E0277]
    println!(
        "{} {}",
        1,
        (true, 'c') //~ error[E0277]
    );
}
