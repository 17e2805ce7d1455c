// A new array needs parentheses before a call.
fn main() {
    IO.out_i32(new I32[2].length()); //~ error
}
