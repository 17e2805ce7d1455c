// A substring has no negative length.
fn main() {
    IO.out_string(("abc").substr(2, -1)); //~ panic: the count is -1
}
