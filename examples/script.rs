// The script dialect: no `main`, numbers are f64, and the last value is printed.
fn half(n: f64) -> f64 { n / 2 }

let label = "Halves: ";
label + half(7).to_string()
//> Halves: 3.5
