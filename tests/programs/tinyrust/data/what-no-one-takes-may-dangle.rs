struct View<'a>(&'a i32, String);

enum Lent<'a> {
    Nothing,
    Pair(i32, &'a mut (i32, i32)),
}

fn main() {
    { let gone = 1; View(&gone, String::from("a")) };
    { let gone = 2; vec![&gone] };

    // A constant that a pattern may change is a temporary.
    match Lent::Nothing {
        Lent::Pair(ref step, (first, _)) => *first += step,
        _ => println!("nothing"), //> nothing
    }
}
