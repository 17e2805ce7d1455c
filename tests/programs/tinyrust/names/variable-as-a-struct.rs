// Braces after a name make a struct literal.
fn main() {
    let point = 1;
    let _ = point { x: 1 }; //~ error[E0574]
}
