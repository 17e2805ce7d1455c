// A string ends on its line, even after a backslash.
fn main() {
    IO.out_string("one\
    //~^ error: unterminated string
    );
}
