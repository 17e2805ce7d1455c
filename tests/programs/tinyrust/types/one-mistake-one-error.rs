// A value whose type is in error causes no more errors where it is used.
fn main() {
    let broken = true * 2; //~ error[E0369]
    let text: String = broken;
    println!("{}", broken.anything() + broken.0);
    let declared: i32 = "one"; //~ error[E0308]
    println!("{}", declared + 1);
}
