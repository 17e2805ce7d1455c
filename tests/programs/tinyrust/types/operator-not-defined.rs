// A binary operator must exist for the type on its left.
fn main() {
    let a = "ab" + "cd"; //~ error[E0369]
    let b = true + true; //~ error[E0369]
    let c = 'a' + 1; //~ error[E0369]
    let d = (1, 2) + (3, 4); //~ error[E0369]
    let e = String::from("ab") * 3; //~ error[E0369]
    let f = 2.0f64 ^ 2.0; //~ error[E0369]
}
