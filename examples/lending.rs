// While `scores` is lent mutably, only the borrower may touch it.
fn add_bonus(scores: &mut Vec<i32>, bonus: i32) {
    scores.push(bonus);
}

fn main() {
    let mut scores = vec![7, 9];
    let first = &mut scores[0];
    *first += 1; // the last use of `first`, so its loan ends here
    add_bonus(&mut scores, 5);
    println!("{scores:?}");
}

//> [8, 9, 5]
