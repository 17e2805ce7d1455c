// A lifetime is declared once before use, and `'static` is not declared at all.
fn undeclared(text: &'a str) {} //~ error[E0261]

fn twice<'a, 'a>(text: &'a str) {} //~ error[E0403]

fn reserved<'static>(text: &str) {} //~ error[E0262]

fn main() {}
