// A substring starts within its string.
fn main() {
    IO.out_string(("abc").substr(-1, 2)); //~ panic: the start is -1
}
