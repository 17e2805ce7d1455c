// A loop body, or an `if` used as a statement, cannot end in a value.
fn find(n: i32) -> i32 {
    if n == 0 {
        1 //~ error[E0308]
    }
    for i in 0..n {
        i //~ error[E0308]
    }
    0
}

fn main() {
    while false {
        find(1) //~ error[E0308]
    }
}
