// `let` with the name of a constant compares with it rather than hiding it.
const LIMIT: i32 = 10;

fn main() {
    let LIMIT = 5; //~ error[E0005]
}
