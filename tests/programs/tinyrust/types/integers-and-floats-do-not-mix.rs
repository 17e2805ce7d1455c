// No operator combines an integer with a float.
fn main() {
    let count: i32 = 4;
    let total: f64 = 10.0;
    let mean = total / count; //~ error[E0277]
    let scaled = count * 1.5; //~ error[E0277]
    let doubled = total * 2; //~ error[E0277]
    let literal = 1 + 2.0; //~ error[E0277]
}
