// in_i32 wants a number that fits.
fn main() {
    IO.in_i32(); //~ panic: too large
}

//< 2147483648
