fn main() {
    (0..3).chain("ab".chars()); //~ error[E0271]
    (0..3).cloned(); //~ error[E0271]
    "abc".contains(String::from("b")); //~ error[E0277]
    "abc".trim_matches("a"); //~ error[E0277]
}
