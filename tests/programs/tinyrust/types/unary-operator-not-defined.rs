// `-` needs a signed number, and `!` an integer or a bool.
fn main() {
    let size: u32 = 3;
    let a = -size; //~ error[E0600]
    let b = -true; //~ error[E0600]
    let c = !"text"; //~ error[E0600]
    let d = !1.5f64; //~ error[E0600]
    let e: usize = -1; //~ error[E0600]
}
