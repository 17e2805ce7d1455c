// This attribute is valid Rust outside the subset.
#[track_caller] //~ unsupported
fn helper() {}

fn main() {
    helper();
}
