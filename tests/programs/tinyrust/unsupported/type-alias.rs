// A type alias is valid Rust outside the subset.
type Metres = f64; //~ unsupported

fn main() {
    let height: Metres = 1.8;
}
