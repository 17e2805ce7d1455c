// Moving one field makes that field and the whole tuple unusable, but not the other fields.
fn main() {
    let a = (String::new(), String::new());
    let first = a.0;
    println!("{}", a.1);
    println!("{}", a.0); //~ error[E0382]
    let b = (String::new(), 1);
    let (name, _) = b;
    println!("{b:?}"); //~ error[E0382]
    let mut c = (String::new(), 1);
    drop(c);
    c.1 = 2; //~ error[E0382]
}
