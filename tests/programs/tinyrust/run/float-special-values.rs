// Infinities, NaN and negative zero follow IEEE 754 and never panic.
fn main() {
    let zero = 0.0f64;
    let nan = zero / zero;
    println!("{} {} {}", 1.0 / zero, 1.0 / -zero, nan.is_nan());
    println!("{} {} {} {}", nan == nan, nan != nan, nan < 1.0, nan >= 1.0);
    println!("{} {}", !(nan <= 1.0), zero == -zero);
    println!("{} {}", nan.max(2.0), 3.0f64.min(nan));
    println!("{} {} {}", 7.5 % 2.0, -7.5 % 2.0, 1.0 % zero);
    println!("{} {} {}", (-1.0f64).sqrt(), zero.ln(), f64::INFINITY - f64::INFINITY);
    println!("{} {} {}", zero.signum(), (-zero).signum(), nan.signum());
    println!("{} {}", (nan, 1) < (nan, 2), (1, nan) <= (2, nan));
}

//> inf -inf true
//> false true false false
//> true true
//> 2 3
//> 1.5 -1.5 NaN
//> NaN -inf NaN
//> 1 -1 NaN
//> false true
