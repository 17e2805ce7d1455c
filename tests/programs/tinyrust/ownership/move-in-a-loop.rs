// A value moved in one iteration is gone in the next, unless every path refills it.
fn main() {
    let a = String::new();
    for _ in 0..1 {
        drop(a); //~ error[E0382]
    }
    let mut b = String::new();
    for i in 0..3 {
        drop(b); //~ error[E0382]
        if i == 1 {
            continue;
        }
        b = String::new();
    }
}
