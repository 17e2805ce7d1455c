fn never_decided(sizes: &[u8]) -> u8 {
    let at = "0".parse().unwrap(); //~ error[E0284]
    sizes[at]
}

fn decided_later(sizes: &[u8]) -> u8 {
    let size = |at| sizes[at];
    size(0)
}

fn the_first_unknown_is_blamed() {
    let list = Vec::new(); //~ error[E0282]
    let number = "0".parse().unwrap();
}

fn main() {}
