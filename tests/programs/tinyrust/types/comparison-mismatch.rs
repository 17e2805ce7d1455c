// Both sides of a comparison have one type.
fn main() {
    let limit: i32 = 3;
    let text = "abc";
    let a = limit < text.len(); //~ error[E0308]
    let b = limit == 3.0; //~ error[E0308]
    let c = 'a' == "a"; //~ error[E0308]
    let d = (1, 2) == (1, 2, 3); //~ error[E0308]
    let e = String::new() < "b"; //~ error[E0308]
}
