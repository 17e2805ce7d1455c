// A sum beyond I32 ends the run, and what was printed stays.
fn main() {
    I32: n;
    n = 2147483646;
    while (true) {
        n = n + 1; //~ panic: add with overflow
        IO.out_i32(n);
    }
}

//>> 2147483647
