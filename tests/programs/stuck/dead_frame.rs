// A reference into a frame that another call has taken over since.
//@ --no-borrow-check
fn address_of(number: i32) -> (i32, &'static i32) {
    (number, &number)
}

fn main() {
    let first = address_of(1);
    let second = address_of(2);
    println!("{}", first.0 + second.0); //> 3
    let _copy = first; //~ panic: use of a dead reference (`number` goes out of scope on line 5)
}
