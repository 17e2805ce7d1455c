fn count(mut from: i8, to: i8) -> i8 {
    while from < to { from += 1; }
    from
}

fn count_at_least_once(mut from: i8, to: i8) -> i8 {
    loop {
        from += 1; //~ panic: overflow
        if from >= to { return from; }
    }
}

fn main() {
    for (from, to) in [(-128, 127), (5, 5), (9, 2)] {
        println!("{} {}", count(from, to), count_at_least_once(from, to));
    }
    count_at_least_once(127, 0);
}
//> 127 127
//> 5 6
//> 9 10
