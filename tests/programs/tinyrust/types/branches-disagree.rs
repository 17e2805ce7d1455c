// With no type expected, the first branch decides and the other is the error.
fn main() {
    let n = 3;
    let a = if n > 0 {
        1
    } else {
        "none" //~ error[E0308]
    };
    let b = if n > 0 {
        1
    } else {
        2; //~ error[E0308]
    };
    let c = if n > 0 {
        'p'
    } else if n < 0 { //~ error[E0308]
        -1
    } else {
        0
    };
}
