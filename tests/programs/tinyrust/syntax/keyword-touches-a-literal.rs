// A word directly before a quote is a prefix, even if it is a keyword.
fn main() {
    for _ in"abc".chars() {} //~ error
}
