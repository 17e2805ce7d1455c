fn main() {
    let mut all = [2.5, f64::NAN, 0.0, f64::NEG_INFINITY, -0.0, -1.0];
    all.sort_by(|a, b| a.total_cmp(b));
    println!("{all:?}");
    all[..5].sort_by(|a, b| b.partial_cmp(a).unwrap());
    println!("{all:?}");
}
//> [-inf, -1.0, -0.0, 0.0, 2.5, NaN]
//> [2.5, -0.0, 0.0, -1.0, -inf, NaN]
