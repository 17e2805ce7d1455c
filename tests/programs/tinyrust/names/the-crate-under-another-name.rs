use crate as top;

fn answer() -> u8 { 42 }

fn main() {
    println!("{}", top::answer());
}
//> 42
