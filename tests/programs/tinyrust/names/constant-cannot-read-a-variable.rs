// A constant cannot depend on a variable.
fn main() {
    let side = 4;
    const AREA: i32 = side * 4; //~ error[E0435]
}
