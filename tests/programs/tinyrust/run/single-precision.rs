// Arithmetic on f32 is rounded to single precision after every step.
fn main() {
    let mut narrow = 0.0f32;
    let mut wide = 0.0f64;
    for _ in 0..100 {
        narrow += 0.1;
        wide += 0.1;
    }
    println!("{narrow} {wide}");
    let edge: f32 = 16_777_216.0;
    println!("{}", edge + 1.0 + 1.0 == edge);
    println!("{} {} {}", 1.0f32 / 3.0, 2f32.sqrt(), std::f32::consts::PI);
    println!("{} {:?} {:?}", f32::MAX, f32::MAX, f32::EPSILON);
    println!("{} {:.12}", f32::MAX * 2.0, 0.1f32);
    println!("{}", 1.000_000_059_604_644_775_390_626_f32);
}

//> 10.000002 9.99999999999998
//> true
//> 0.33333334 1.4142135 3.1415927
//> 340282350000000000000000000000000000000 3.4028235e38 1.1920929e-7
//> inf 0.100000001490
//> 1.0000001
