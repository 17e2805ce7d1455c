// Slices are named as what we lack.
fn total(numbers: &[i32]) -> i32 { numbers[0] } //~ unsupported: slices
fn main() { total(&[1, 2]); }
