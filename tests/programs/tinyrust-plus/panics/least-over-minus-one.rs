// The least I32 cannot be divided by -1.
fn main() {
    I32: least;
    least = -2147483647 - 1;
    IO.out_i32(least / -1); //~ panic: overflow
}
