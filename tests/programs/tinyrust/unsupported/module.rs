// A module in another file is valid Rust outside the subset. rustc does not look for this one.
#[cfg(false)]
mod shapes; //~ unsupported: modules in other files

fn main() {}
