fn main() {
    let a = String::from("hi");
    let b = a;
}

//$ --emit=tokens
//$ --emit=ast-json
//$ --trace=state
