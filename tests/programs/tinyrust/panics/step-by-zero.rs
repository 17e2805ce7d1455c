// A step of zero panics before the loop starts.
fn main() {
    for step in (0..=1).rev() {
        for n in (0..2).step_by(step) { //~ panic: step != 0
            println!("{step} {n}");
        }
    }
}

//> 1 0
//> 1 1
