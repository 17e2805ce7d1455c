// A function cannot return a reference to its own variables, parameters or temporaries.
fn local() -> &'static String {
    let text = String::new();
    &text //~ error[E0515]
}

fn parameter<'a>(n: i32) -> &'a i32 {
    return &n; //~ error[E0515]
}

fn indirect(text: &str) -> &str {
    let upper = text.to_uppercase();
    let view = upper.trim();
    view //~ error[E0515]
}

fn temporary(n: &i32) -> (&i32, bool) {
    (&(*n + 1), true) //~ error[E0515]
}

fn main() {}
