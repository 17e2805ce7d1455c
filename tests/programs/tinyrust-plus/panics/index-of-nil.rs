// An array that is nil has no elements.
fn main() {
    Array Str: row;
    IO.out_string(row[0]); //~ panic: the len is 0 but the index is 0
}
