// Addition panics at the first sum that does not fit, and earlier output is kept.
fn main() {
    let mut level: u8 = 200;
    loop {
        println!("{level}");
        level += 25; //~ panic: attempt to add with overflow
    }
}

//> 200
//> 225
//> 250
