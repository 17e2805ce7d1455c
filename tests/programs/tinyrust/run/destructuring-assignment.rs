// Assigning to a tuple of places reads the whole right side first.
fn main() {
    let (mut a, mut b) = (0, 1);
    for _ in 0..10 {
        (a, b) = (b, a + b);
    }
    println!("{a} {b}"); //> 55 89
    let mut pair = (1, 2);
    (pair.1, pair.0) = pair;
    (a, (_, b)) = (3, (4, 5));
    println!("{pair:?} {a} {b}"); //> (2, 1) 3 5
    (a, a) = (6, 7);
    let target = &mut b;
    let late;
    (*target, late) = (8, 9);
    println!("{a} {b} {late}"); //> 7 8 9
    let (mut left, mut right) = (String::from("L"), String::from("R"));
    (left, right) = (right, left);
    (left, _) = (left + "1", String::from("lost"));
    _ = right.clone();
    println!("{left} {right}"); //> R1 L
}
