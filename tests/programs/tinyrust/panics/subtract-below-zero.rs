// An unsigned difference below zero panics, even if the whole expression would fit.
fn main() {
    let text = "";
    print!("no newline yet");
    let size = text.len() - 1 + 1; //~ panic: attempt to subtract with overflow
    println!("{size}");
}

//>> no newline yet
