// Only a `&str` can be added to a String.
fn main() {
    let a = String::new() + String::new(); //~ error[E0308]
    let b = String::new() + 'c'; //~ error[E0308]
    let c = String::new() + 1; //~ error[E0308]
    let d = &String::new() + "x"; //~ error[E0369]
}
