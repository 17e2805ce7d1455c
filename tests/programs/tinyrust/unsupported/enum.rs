// An enum is valid Rust outside the subset.
enum Light { //~ unsupported
    Red,
    Green,
}

fn main() {
    let light = Light::Red;
}
