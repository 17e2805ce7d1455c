// Neither a local nor a borrowed parameter can be passed as `'static`.
fn keep(text: &'static str) {}

fn forward(text: &str) {
    keep(text); //~ error[E0521]
}

fn main() {
    let owned = String::new();
    keep(&owned); //~ error[E0597]
    let n = 1;
    let r: &'static i32 = &n; //~ error[E0597]
}
