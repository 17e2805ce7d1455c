// An unsafe block is valid Rust outside the subset.
fn main() {
    let n = unsafe { 1 }; //~ unsupported
}
