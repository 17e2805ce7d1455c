// `as` converts only between certain primitive types.
fn main() {
    let n: i32 = 65;
    let a = n as bool; //~ error[E0054]
    let b = n as char; //~ error[E0604]
    let c = n as String; //~ error[E0605]
    let d = (1, 2) as i32; //~ error[E0605]
    let e = "12" as i32; //~ error[E0606]
    let f = &n as i64; //~ error[E0606]
    let g = true as f64; //~ error[E0606]
    let h = 'a' as f32; //~ error[E0606]
}
