enum Light {
    Red,
    Green,
}

fn main() {
    match Light::Green {
        Red => {} //~ error[E0170]
    }
}
