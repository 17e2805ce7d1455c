fn copy<T: Clone>(to: &mut T, from: &T) {
    to.clone_from(from); //~ unsupported
}

fn main() {}
