// Closures: made, composed, passed on, and changing what they capture.

fn affine(factor: i64, offset: i64) -> impl Fn(i64) -> i64 {
    move |x| x * factor + offset
}

fn compose(first: impl Fn(i64) -> i64, second: impl Fn(i64) -> i64) -> impl Fn(i64) -> i64 {
    move |x| second(first(x))
}

fn fold(items: &[i64], start: i64, combine: impl Fn(i64, i64) -> i64) -> i64 {
    let mut result = start;
    for &item in items {
        result = combine(result, item);
    }
    result
}

fn each(items: &[i64], mut visit: impl FnMut(i64)) {
    for &item in items {
        visit(item);
    }
}

fn main() {
    let items: Vec<i64> = (1..=100).collect();
    let (mut total, mut large) = (0, 0);
    for round in 0..24_000 {
        let scale = compose(affine(3, round), affine(round % 7, 1));
        total = fold(&items, total, |sum, item| sum + scale(item)) % 1_000_003;
        let limit = total % 100;
        each(&items, |item| {
            if item > limit {
                large += 1;
            }
        });
    }
    println!("{total} {large}");
}
