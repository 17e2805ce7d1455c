fn main() {
    let word = String::new();
    let give = Box::new(move || word); //~ error[E0525]
    give();
}
