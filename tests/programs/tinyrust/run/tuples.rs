// Tuples nest, are copied whole, and compare field by field from the left.
fn divide(a: i32, b: i32) -> (i32, i32) {
    (a / b, a % b)
}

fn main() {
    let mut nested = (1u8, (2.5, ('x', true)), "end");
    let copy = nested;
    nested.1.1.0 = 'y';
    nested.1.0 *= 2.0;
    println!("{nested:?} {copy:?}");
    let single = (7,);
    let grouped = (7);
    println!("{} {grouped} {}", single.0, divide(17, 5).1);
    println!("{} {} {}", (1, 9) < (2, 0), (1, 2) < (1, 2), (1, 2) <= (1, 2));
    println!("{} {}", ("b", 1) > ("ab", 2), (1, (2, 3)) != (1, (2, 4)));
    println!("{} {}", () == (), (String::from("a"), 1) == (String::from("a"), 1));
    let through = &mut nested;
    through.1 = (0.0, ('z', false));
    println!("{:?} {:?}", through.1.1, std::cmp::max((1, 'b'), (1, 'c')));
}

//> (1, (5.0, ('y', true)), "end") (1, (2.5, ('x', true)), "end")
//> 7 7 2
//> true false true
//> true true
//> true true
//> ('z', false) (1, 'c')
