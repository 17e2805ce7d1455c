// A variable must be declared before it is read, assigned or captured by a format string.
fn main() {
    let total = 1;
    println!("{}", totl); //~ error[E0425]
    count = 2; //~ error[E0425]
    println!("{missing}"); //~ error[E0425]
    let early = late + 1; //~ error[E0425]
    let late = 3;
    let itself = itself; //~ error[E0425]
}
