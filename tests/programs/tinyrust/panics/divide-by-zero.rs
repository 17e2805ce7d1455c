// Integer division by zero panics while Strings are still alive.
fn main() {
    let label = String::from("share");
    for people in (0..3).rev() {
        let line = label.clone() + ": ";
        println!("{line}{}", 12 / people); //~ panic: attempt to divide by zero
    }
}

//> share: 6
//> share: 12
