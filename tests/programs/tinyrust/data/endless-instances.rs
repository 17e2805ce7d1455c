struct Nest<T> {
    value: T,
    inner: Option<Box<Nest<(T, T)>>>, //~ unsupported
}

fn main() {}
