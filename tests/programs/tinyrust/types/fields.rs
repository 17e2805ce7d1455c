// Only tuples have fields, and only as many as they hold.
fn main() {
    let pair = (1, 2);
    let n: i32 = 3;
    let text = String::new();
    pair.2; //~ error[E0609]
    pair.first; //~ error[E0609]
    n.0; //~ error[E0610]
    text.size; //~ error[E0609]
    text.len; //~ error[E0615]
}
