// A value cannot be moved while a reference to it is still to be used.
fn both(view: &str, owned: String) {}

fn main() {
    let a = String::new();
    let view = a.trim();
    let moved = a; //~ error[E0505]
    println!("{view}");
    let b = String::new();
    both(
        &b,
        b, //~ error[E0505]
    );
}
