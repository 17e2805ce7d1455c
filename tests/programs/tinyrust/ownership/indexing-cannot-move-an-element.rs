fn main() {
    let names = [String::from("Ada"), String::from("Alan")];
    let first = names[0]; //~ error[E0508]
}
