// An attribute other than `allow` is valid Rust outside the subset.
#[inline] //~ unsupported
fn helper() {}

fn main() {
    helper();
}
