// Storing through a `&mut` parameter ties the stored borrow to the caller's variable.
fn store<'a>(slot: &mut &'a str, text: &'a str) {
    *slot = text;
}

fn main() {
    let mut name = "nobody";
    {
        let owned = String::from("somebody");
        store(&mut name, &owned); //~ error[E0597]
    }
    println!("{name}");
}
