fn main() {
    println!("before");
    assert_eq!((1, "a"), (1, "b"), "the {} differ", "letters");
}

//$ --error-format=human
//$ --error-format=short
