// The end of the input is no integer.
fn main() {
    IO.in_i32(); //~ panic: it has ended
}
