// The lowest value of a signed type has no negation.
fn opposite(n: i16) -> i16 {
    -n //~ panic: attempt to negate with overflow
}

fn main() {
    println!("{}", opposite(i16::MAX));
    println!("{}", opposite(i16::MIN));
}

//> -32767
