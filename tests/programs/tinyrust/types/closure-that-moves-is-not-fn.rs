fn call(f: impl Fn()) {
    f()
}

fn main() {
    let text = String::new();
    let consume = || drop(text); //~ error[E0525]
    call(consume);
}
