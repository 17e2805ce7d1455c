// Comparisons do not chain.
fn main() {
    IO.out_bool(1 < 2 < 3); //~ error
}
