// A placeholder can capture a variable, but not one of its fields.
fn main() {
    let point = (1, 2);
    println!("{point.0}"); //~ error
}
