// A width or precision taken from an argument is a usize.
fn main() {
    let width: i32 = 5;
    println!("{:width$}", 1); //~ error[E0308]
    println!("{:.*}", 1.5, 2.0); //~ error[E0308]
}
