// `while` and `for` have no value, even when every iteration returns.
fn first(limit: i32) -> i32 {
    for i in 0..limit { //~ error[E0308]
        return i;
    }
}

fn forever() -> i32 {
    while true { //~ error[E0308]
        return 1;
    }
}

fn main() {}
