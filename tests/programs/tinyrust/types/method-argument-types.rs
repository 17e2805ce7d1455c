// The methods of std check their arguments too.
fn main() {
    let mut text = String::new();
    text.push("a"); //~ error[E0308]
    text.push_str('a'); //~ error[E0308]
    let times: i32 = 2;
    text.repeat(times); //~ error[E0308]
    times.pow(times); //~ error[E0308]
    2f64.powi(0.5); //~ error[E0308]
    (0..5).contains(3); //~ error[E0308]
    text.contains(1); //~ error[E0277]
    std::cmp::max(1, 2.0); //~ error[E0308]
}
