// A product beyond I32 ends the run.
fn main() {
    IO.out_i32(65536 * 32768); //~ panic: multiply with overflow
}
