fn hide<'a, T: Clone>(value: T) -> impl Clone + 'a {
    value //~ error[E0309]
}

fn main() {}
