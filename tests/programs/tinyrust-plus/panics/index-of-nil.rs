// An array that is nil has no elements.
fn main() {
    Array Str: row;
    IO.out_string(row[0]); //~ panic: an array that is nil
}
