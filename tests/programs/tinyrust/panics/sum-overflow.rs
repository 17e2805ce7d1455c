// Summing a range checks for overflow.
fn main() {
    for end in 22..25 {
        let total: u8 = (1..=end).sum(); //~ panic: attempt to add with overflow
        println!("{total}");
    }
}

//> 253
