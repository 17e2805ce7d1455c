// A failed debug assertion panics with its own message.
fn main() {
    let age = -3;
    println!("checking");
    debug_assert!(age >= 0, "{age} is not an age"); //~ panic: -3 is not an age
}

//> checking
