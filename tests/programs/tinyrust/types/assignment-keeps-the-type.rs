// A variable keeps the type that its first uses gave it.
fn main() {
    let mut value = 1;
    value = "one"; //~ error[E0308]
    value = 1.5; //~ error[E0308]
    let n = 5;
    let byte: u8 = n;
    let wide: i64 = n; //~ error[E0308]
    let late;
    late = true;
    let copy: char = late; //~ error[E0308]
}
