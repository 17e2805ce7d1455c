// A reference is not comparable with a value, nor a String with a char.
fn main() {
    let n = 3;
    let r = &n;
    let a = r == 3; //~ error[E0277]
    let b = String::new() == 'a'; //~ error[E0277]
    let c = "1" == 1; //~ error[E0277]
}
