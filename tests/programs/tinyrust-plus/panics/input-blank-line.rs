// in_i32 does not look beyond an empty line.
fn main() {
    IO.in_i32(); //~ panic: expected an integer
}

//<
//< 1
