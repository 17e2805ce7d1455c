// Later uses of the same moved value are not reported again.
fn main() {
    let text = String::new();
    drop(text);
    println!("{text}"); //~ error[E0382]
    println!("{text}");
}
