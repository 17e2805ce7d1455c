// Indices start at 0.
fn main() {
    Array Char: row;
    row = new Char[2];
    IO.out_char(row[-1]); //~ panic: the len is 2 but the index is -1
}
