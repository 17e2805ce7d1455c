fn keep(mut word: &str) {
    let slot = &mut word;
    *slot = word; //~ error[E0503]
}

fn main() {
    keep("a");
}
