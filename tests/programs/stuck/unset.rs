// Only the path that is taken counts.
//@ --no-borrow-check
fn show(is_known: bool) {
    let answer: &i32;
    if is_known {
        answer = &42;
    }
    println!("{}", *answer); //~ panic: use of an unset value (`answer` is declared without a value on line 4)
}

fn main() {
    show(true); //> 42
    show(false);
}
