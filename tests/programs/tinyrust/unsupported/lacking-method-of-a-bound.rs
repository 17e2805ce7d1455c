fn order<T: Ord>(a: T, b: T) {
    a.cmp(&b); //~ unsupported: the method `cmp`
}

fn main() {}
