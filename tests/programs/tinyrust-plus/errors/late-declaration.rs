// Locals are declared before the first statement.
fn main() {
    IO.out_i32(1);
    I32: late; //~ error
}
