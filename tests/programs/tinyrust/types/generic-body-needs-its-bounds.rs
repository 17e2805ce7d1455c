fn larger<T>(a: T, b: T) -> bool {
    a > b //~ error[E0369]
}

fn main() {}
