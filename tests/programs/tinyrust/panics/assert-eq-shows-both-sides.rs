// A failed `assert_eq!` shows both values in their debug form.
fn main() {
    let found = (String::from("a\n"), 1.0);
    println!("comparing");
    assert_eq!(found, ("b".to_string(), 2.5)); //~ panic: assertion `left == right` failed
    //2>   left: ("a\n", 1.0)
    //2>  right: ("b", 2.5)
}

//> comparing
