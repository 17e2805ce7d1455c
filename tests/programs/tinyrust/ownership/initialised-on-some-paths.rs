// Initialisation is judged on every path, without looking at the value of conditions.
fn main() {
    let a;
    if true {
        a = 1;
    }
    println!("{a}"); //~ error[E0381]
    let mut b;
    for i in 0..3 {
        b = i;
    }
    println!("{b}"); //~ error[E0381]
    let c;
    while true {
        c = 1;
        break;
    }
    println!("{c}"); //~ error[E0381]
    let d;
    let _ = false || { d = 1; true };
    println!("{d}"); //~ error[E0381]
}
