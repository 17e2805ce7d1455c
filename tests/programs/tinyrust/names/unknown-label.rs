// A label is visible only inside its own loop.
fn main() {
    'first: loop {
        break;
    }
    loop {
        continue 'first; //~ error[E0426]
    }
}
