// The lowest value divided by -1 panics.
fn main() {
    for divisor in -2..0 {
        println!("{}", i64::MIN / divisor); //~ panic: attempt to divide with overflow
    }
}

//> 4611686018427387904
