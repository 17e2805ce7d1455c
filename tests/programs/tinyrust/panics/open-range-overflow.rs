// A range without an end panics before it yields the highest value of its type.
fn main() {
    for n in 253u8.. { //~ panic: attempt to add with overflow
        println!("{n}");
    }
}

//> 253
//> 254
