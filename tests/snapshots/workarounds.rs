use std::collections::BTreeMap;

fn main() {
    let large: u128 = 1;
    std::process::exit(1);
}

//$ --error-format=human
