use std::io::{self, Write};

fn main() {
    print!("How many? ");
    io::stdout().flush().unwrap();
    let mut line = String::new();
    let bytes = io::stdin().read_line(&mut line).expect("a line");
    println!("{bytes} {:?}", line.trim().parse::<u8>());
    for line in io::stdin().lines() {
        println!("{:?}", line.unwrap());
    }
}
//< 12
//< héllo
//> How many? 3 Ok(12)
//> "héllo"
