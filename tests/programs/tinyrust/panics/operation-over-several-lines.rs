// An overflow is located where the failing operation's expression starts.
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
