// The least I32 has no opposite.
fn main() {
    I32: least;
    least = -2147483647 - 1;
    IO.out_i32(-least); //~ panic: negate with overflow
}
