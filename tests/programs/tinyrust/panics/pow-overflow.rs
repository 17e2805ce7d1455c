// `pow` panics when the power does not fit.
fn main() {
    for exponent in 8..12 {
        println!("{}", 10i32.pow(exponent)); //~ panic: with overflow
    }
}

//> 100000000
//> 1000000000
