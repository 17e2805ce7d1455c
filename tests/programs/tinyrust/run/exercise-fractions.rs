// A student's program adds fractions kept in tuples.
fn gcd(a: i64, b: i64) -> i64 {
    if b == 0 { a.abs() } else { gcd(b, a % b) }
}

fn reduce((top, bottom): (i64, i64)) -> (i64, i64) {
    let common = gcd(top, bottom) * bottom.signum();
    (top / common, bottom / common)
}

fn add(a: (i64, i64), b: (i64, i64)) -> (i64, i64) {
    reduce((a.0 * b.1 + b.0 * a.1, a.1 * b.1))
}

fn show(fraction: &(i64, i64)) -> String {
    if fraction.1 == 1 {
        return fraction.0.to_string();
    }
    format!("{}/{}", fraction.0, fraction.1)
}

fn main() {
    let mut harmonic = (0, 1);
    for n in 1..=8 {
        harmonic = add(harmonic, (1, n));
        let decimal = harmonic.0 as f64 / harmonic.1 as f64;
        println!("H({n}) = {:<8} = {decimal:.4}", show(&harmonic));
    }
    assert_eq!(reduce((6, -8)), (-3, 4));
}

//> H(1) = 1        = 1.0000
//> H(2) = 3/2      = 1.5000
//> H(3) = 11/6     = 1.8333
//> H(4) = 25/12    = 2.0833
//> H(5) = 137/60   = 2.2833
//> H(6) = 49/20    = 2.4500
//> H(7) = 363/140  = 2.5929
//> H(8) = 761/280  = 2.7179
