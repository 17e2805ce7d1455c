// An overflow is located where the failing operation's expression starts.
#[allow(arithmetic_overflow)]
fn main() {
    let (base, small, large) = (1u8, 2, 254);
    println!("adding");
    let total =
        base //~ panic: attempt to add with overflow
        + small
        + large;
    println!("{total}");
}

//> adding
