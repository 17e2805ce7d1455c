// The least I32 has no remainder by -1 either.
fn main() {
    I32: least;
    least = -2147483647 - 1;
    IO.out_i32(least % -1); //~ panic: overflow
}
