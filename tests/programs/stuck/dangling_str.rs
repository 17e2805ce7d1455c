// The String outgrows its block, so the view would show freed memory.
//@ --no-borrow-check
fn main() {
    let mut line = String::from(" short ");
    let word = line.trim();
    println!("{}", word); //> short
    line.push_str("and now far too long for the block that it had");
    println!("{}", word); //~ panic: use of an invalidated reference (`line` is borrowed mutably on line 7)
}
