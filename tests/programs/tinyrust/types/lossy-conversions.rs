// `from` and `into` exist only where nothing can be lost.
fn main() {
    let wide: i64 = 1;
    let a = i32::from(wide); //~ error[E0277]
    let b: u64 = wide.into(); //~ error[E0277]
    let c = f64::from(wide); //~ error[E0277]
    let d = String::from(5); //~ error[E0277]
}
