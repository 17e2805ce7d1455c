// A remainder by zero ends the run.
fn main() {
    I32: zero;
    IO.out_i32(1 % zero); //~ panic: zero
}
