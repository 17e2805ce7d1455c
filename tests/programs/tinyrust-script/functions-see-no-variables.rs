let secret = 1;
fn peek() -> f64 { secret } //~ error[E0434]
