// A temporary dies with its statement unless a `let` borrows it directly.
fn same(text: &String) -> &String {
    text
}

fn main() {
    let a = String::from(" a ").trim(); //~ error[E0716]
    let b = same(&String::new()); //~ error[E0716]
    let c;
    c = &String::new(); //~ error[E0716]
    let d = if a.is_empty() { "none" } else { 5.to_string().as_str() }; //~ error[E0716]
    let extended = &String::new();
    println!("{a} {b} {c} {d} {extended}");
}
