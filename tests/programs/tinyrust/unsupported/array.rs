// An array is valid Rust outside the subset.
fn main() {
    let primes = [2, 3, 5]; //~ unsupported
    println!("{primes:?}");
}
