// A move through a reference empties the owner, which would free the text a second time.
//@ --no-borrow-check
fn steal(pair: &(i32, String)) -> String {
    pair.1
}

fn main() {
    let pair = (1, String::from("mine"));
    println!("{}", steal(&pair)); //> mine
} //~ panic: drop of a moved value (`pair.1` is moved on line 4)
