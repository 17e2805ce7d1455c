// A difference beyond I32 ends the run.
fn main() {
    IO.out_i32(-2 - 2147483647); //~ panic: subtract with overflow
}
