// A `str` cannot be printed, passed or put in a tuple.
fn main() {
    let word = "abc";
    println!("{}", *word); //~ error[E0277]
}

fn pair(_: &(str, i32)) {} //~ error[E0277]

fn already_a_str(word: &str) {
    word.as_str(); //~ error[E0658]
}
