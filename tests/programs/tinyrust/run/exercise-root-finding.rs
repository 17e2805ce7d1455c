// A student's program compares bisection with Newton's method.
const TOLERANCE: f64 = 1e-9;

fn f(x: f64) -> f64 {
    x * x * x - 4.0 * x - 7.0
}

fn bisect(mut low: f64, mut high: f64) -> (f64, u32) {
    let mut steps = 0;
    while high - low > TOLERANCE {
        let middle = (low + high) / 2.0;
        if f(low) * f(middle) <= 0.0 {
            high = middle;
        } else {
            low = middle;
        }
        steps += 1;
    }
    (low, steps)
}

fn newton(mut x: f64) -> f64 {
    loop {
        let step = f(x) / (3.0 * x * x - 4.0);
        println!("x = {x:<20} step = {step:+.3e}");
        if step.abs() < TOLERANCE {
            break x;
        }
        x -= step;
    }
}

fn main() {
    let (root, steps) = bisect(0.0, 5.0);
    println!("bisection: {root:.8} after {steps} steps");
    println!("Newton: {:.8}", newton(5.0));
}

//> bisection: 2.58913269 after 33 steps
//> x = 5                    step = +1.380e0
//> x = 3.619718309859155    step = +7.349e-1
//> x = 2.884795454036479    step = +2.608e-1
//> x = 2.6239836557666236   step = +3.428e-2
//> x = 2.5897041872521633   step = +5.713e-4
//> x = 2.589132842593424    step = +1.574e-7
//> x = 2.5891326851886163   step = +1.191e-14
//> Newton: 2.58913269
