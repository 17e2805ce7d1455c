const fn count() {
    for _ in 0..3 {} //~ error[E0015]
}

fn main() {}
