// The checker considers every path, and a run takes only one.
//@ --no-borrow-check
//2> the program is still rejected
fn main() {
    let name = String::from("kept");
    if name.is_empty() {
        drop(name);
    }
    println!("{}", name); //~ error[E0382]
    //> kept
}
