// Conditions and logical operands are bool, never numbers or assignments.
fn main() {
    let mut n = 1;
    if n {} //~ error[E0308]
    while 1 {} //~ error[E0308]
    if n = 2 {} //~ error[E0308]
    let both = true && n; //~ error[E0308]
    let either = "yes" || false; //~ error[E0308]
}
