// `clamp` panics when its lower bound is above its upper bound.
fn main() {
    for low in 4..7 {
        println!("{}", 0i32.clamp(low, 5)); //~ panic: min > max
    }
}

//> 4
//> 5
