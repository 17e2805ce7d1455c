// A literal needs parentheses before a call.
fn main() {
    IO.out_i32("a".length()); //~ error
}
