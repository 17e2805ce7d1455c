// `std::cmp::max` does not accept floats.
fn main() {
    let larger = std::cmp::max(1.0f64, 2.0); //~ error[E0277]
}
