// However many parts a pattern takes, the error is one, at the value.
fn main() {
    let pair = &(String::new(), String::new());
    let (left, right) =
        *pair; //~ error[E0507]
}
