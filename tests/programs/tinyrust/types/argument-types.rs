// An argument must have its parameter's type, including the kind of reference.
fn read(text: &str) {}
fn own(text: String) {}
fn change(n: &mut i32) {}

fn main() {
    let mut n = 1;
    read(String::new()); //~ error[E0308]
    own("text"); //~ error[E0308]
    own(&String::new()); //~ error[E0308]
    change(n); //~ error[E0308]
    change(&n); //~ error[E0308]
}
