// Returning a parameter with an elided lifetime under a named one is E0621.
fn pick<'a>(a: &'a str, b: &str) -> &'a str {
    if a.len() > b.len() {
        a
    } else {
        b //~ error[E0621]
    }
}

fn main() {}
