// Type names from other languages are not defined.
fn half(n: int) -> f64 { //~ error[E0425]
    0.5
}

fn main() {
    let name: string = String::new(); //~ error[E0425]
    let ratio = 1 as double; //~ error[E0425]
}
