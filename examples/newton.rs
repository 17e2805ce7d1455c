// Newton's method for a square root: the number of right digits doubles with each round.
fn main() {
    let target = 2.0_f64;
    let mut guess = 1.0_f64;
    let mut round = 0;
    let root = loop {
        let error = (guess - target.sqrt()).abs();
        println!("{round}: {guess:.15}  off by {error:.1e}");
        if error < 1e-15 {
            break guess;
        }
        guess = (guess + target / guess) / 2.0;
        round += 1;
    };
    assert!((root * root - target).abs() < 1e-14, "{root} is no root");
}

//> 0: 1.000000000000000  off by 4.1e-1
//> 1: 1.500000000000000  off by 8.6e-2
//> 2: 1.416666666666667  off by 2.5e-3
//> 3: 1.414215686274510  off by 2.1e-6
//> 4: 1.414213562374690  off by 1.6e-12
//> 5: 1.414213562373095  off by 2.2e-16
