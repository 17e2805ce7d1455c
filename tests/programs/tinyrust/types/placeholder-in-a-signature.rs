// The types of items are never inferred.
fn one() -> _ { //~ error[E0121]
    1
}

fn main() {}
