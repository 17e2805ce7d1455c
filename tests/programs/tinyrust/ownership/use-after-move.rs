// Binding, passing, adding to or dropping a String moves it.
fn consume(text: String) {}

fn main() {
    let a = String::from("a");
    let other = a;
    println!("{a}"); //~ error[E0382]: `a`
    let b = String::from("b");
    consume(b);
    consume(b); //~ error[E0382]
    let c = String::from("c");
    let longer = c + "!";
    c.len(); //~ error[E0382]
    let mut d = String::from("d");
    drop(d);
    d.push('!'); //~ error[E0382]
}
