// A value moved on one path is unusable after the paths join.
fn main() {
    let a = String::new();
    if false {
        drop(a);
    }
    println!("{a}"); //~ error[E0382]
    let (b, c) = (String::new(), String::new());
    let chosen = if b < c { b } else { c };
    println!(
        "{} {}",
        b, //~ error[E0382]
        c, //~ error[E0382]
    );
}
