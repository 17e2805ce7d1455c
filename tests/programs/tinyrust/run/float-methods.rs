// The float methods and constants agree with std.
use std::f64::consts::{E, PI};

fn round_all(x: f64) {
    println!("{x}: {} {} {} {} {}", x.floor(), x.ceil(), x.round(), x.trunc(), x.fract());
}

fn main() {
    round_all(2.5);
    round_all(-2.5);
    round_all(-0.25);
    round_all(0.49999999999999994);
    let x: f64 = 8.0;
    println!("{} {:.6} {} {}", x.sqrt(), x.cbrt(), x.powi(-2), x.powf(2.0));
    println!("{:.6} {:.6} {:.6} {:.6}", x.log2(), 1000f64.log10(), E.ln(), x.exp());
    let angle = 30f64.to_radians();
    println!("{:.6} {:.6} {:.6}", angle.sin(), angle.cos(), angle.tan());
    println!("{:.6} {}", (-1f64).atan2(-1.0) / PI, 5f64.hypot(12.0));
    println!("{} {} {}", (-x).abs(), x.clamp(0.0, 1.5), (-x).rem_euclid(3.0));
    println!("{PI} {} {}", std::f64::consts::SQRT_2, f64::sqrt(6.25));
}

//> 2.5: 2 3 3 2 0.5
//> -2.5: -3 -2 -3 -2 -0.5
//> -0.25: -1 -0 -0 -0 -0.25
//> 0.49999999999999994: 0 1 0 0 0.49999999999999994
//> 2.8284271247461903 2.000000 0.015625 64
//> 3.000000 3.000000 1.000000 2980.957987
//> 0.500000 0.866025 0.577350
//> -0.750000 13
//> 8 1.5 1
//> 3.141592653589793 1.4142135623730951 2.5
