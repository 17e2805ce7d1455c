// The word before the closing quote reads as the prefix of a literal.
fn main() {
    let greeting = 'good morning'; //~ error
    //~^ error[E0762]
}
