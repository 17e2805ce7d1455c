// The remainder of the lowest value by -1 panics, although zero would fit.
fn main() {
    for divisor in -3..0 {
        let rest = i32::MIN % divisor; //~ panic: attempt to calculate the remainder with overflow
        println!("{rest}");
    }
}

//> -2
//> 0
