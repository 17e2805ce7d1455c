// `break` and `continue` need a loop in the same function.
fn stop() {
    break; //~ error[E0268]
}

fn main() {
    loop {
        fn skip() {
            continue; //~ error[E0268]
        }
    }
}
