// As in a debug build of Rust, arithmetic that does not fit its type stops the program.
fn main() {
    let mut factorial: u16 = 1;
    for n in 1.. {
        factorial *= n; //~ panic: attempt to multiply with overflow
        if n >= 6 {
            println!("{n}! = {factorial}");
        }
    }
}

//> 6! = 720
//> 7! = 5040
//> 8! = 40320
