// in_i32 wants nothing else on its line.
fn main() {
    IO.in_i32(); //~ panic: expected an integer
}

//< 12 13
