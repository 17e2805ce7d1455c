fn maybe<F: FnOnce() -> String>(wanted: bool, make: F) -> String {
    if wanted { make() } else { String::from("nothing") }
}

fn main() {
    for wanted in [true, false] {
        let text = String::from("something");
        println!("{}", maybe(wanted, || text));
    }
    //> something
    //> nothing
}
