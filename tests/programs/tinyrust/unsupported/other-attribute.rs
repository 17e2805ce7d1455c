// An attribute other than `allow` is valid Rust outside the subset.
#[cold] //~ unsupported
fn helper() {}

fn main() {
    helper();
}
