// A shift may lose bits, but not be as long as the type is wide.
fn main() {
    for distance in 6..10 {
        println!("{}", 3u8 << distance); //~ panic: attempt to shift left with overflow
    }
}

//> 192
//> 128
