// Even a static method cannot be reached through nil.
fn main() {
    IO: io;
    io.out_i32(1); //~ panic: `out_i32` through nil
}
