// Only strings and comments may go beyond ASCII.
fn main() {
    I32: año; //~ error
}
