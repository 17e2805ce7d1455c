// A value must have the type its `let` declares.
fn main() {
    let count: i32 = "three"; //~ error[E0308]
    let ratio: f64 = 1; //~ error[E0308]
    let whole: i32 = 2.0; //~ error[E0308]
    let flag: bool = 0; //~ error[E0308]
    let letter: char = "a"; //~ error[E0308]
    let owned: String = "text"; //~ error[E0308]
    let borrowed: &str = String::new(); //~ error[E0308]
}
