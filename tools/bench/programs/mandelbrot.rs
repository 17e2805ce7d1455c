// Floats in local variables: how long the points of a grid take to leave the Mandelbrot set.

fn escape_time(real: f64, imaginary: f64, limit: u32) -> u32 {
    let mut x = 0.0;
    let mut y = 0.0;
    for round in 0..limit {
        let xx = x * x;
        let yy = y * y;
        if xx + yy > 4.0 {
            return round;
        }
        y = 2.0 * x * y + imaginary;
        x = xx - yy + real;
    }
    limit
}

fn main() {
    let size = 550;
    let mut total = 0;
    for row in 0..size {
        let imaginary = 2.0 * row as f64 / size as f64 - 1.0;
        for column in 0..size {
            total += escape_time(2.5 * column as f64 / size as f64 - 2.0, imaginary, 150);
        }
    }
    println!("{total}");
}
