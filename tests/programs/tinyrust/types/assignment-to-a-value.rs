// The left side of an assignment must be a place.
const LIMIT: i32 = 1;

fn one() -> i32 {
    1
}

fn main() {
    let n = 1;
    5 = n; //~ error[E0070]
    LIMIT = 2; //~ error[E0070]
    one() = 2; //~ error[E0070]
    n + 1 = 2; //~ error[E0070]
    LIMIT += 1; //~ error[E0067]
}
