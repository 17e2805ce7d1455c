// A substring ends within its string, even where start + count would overflow.
fn main() {
    IO.out_string(("abc").substr(2, 2147483647)); //~ panic: substring out of bounds
}
