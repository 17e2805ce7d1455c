// The lowest value of a signed type has no absolute value.
fn main() {
    for n in (i8::MIN..=-127).rev() {
        println!("{}", n.abs()); //~ panic: attempt to negate with overflow
    }
}

//> 127
