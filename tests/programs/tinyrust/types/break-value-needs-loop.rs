// `break` carries no value out of `while` or `for`.
fn main() {
    while true {
        break 1; //~ error[E0571]
    }
    for i in 0..3 {
        break i; //~ error[E0571]
    }
}
