// A shift by a negative distance panics.
fn main() {
    for distance in (-1..=1).rev() {
        println!("{}", 64i64 >> distance); //~ panic: attempt to shift right with overflow
    }
}

//> 32
//> 64
