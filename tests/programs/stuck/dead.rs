// A reference outlives the block of its target.
//@ --no-borrow-check
fn main() {
    let outer;
    {
        let inner = 5;
        outer = &inner;
        println!("{}", outer); //> 5
    }
    println!("{}", outer); //~ panic: use of a dead reference (`inner` goes out of scope on line 9)
}
