fn main() {
    let mut words = Vec::new();
    for word in "a b c d e".split(' ') {
        words.push(word.to_string());
    }
    let middle: Vec<String> = words.drain(1..3).collect();
    words.drain(..1);
    println!("{middle:?} {words:?} {:?}", [middle.clone(), words.clone()].concat());

    let mut numbers = vec![10, 11, 25, 27, 12];
    numbers.dedup_by_key(|n| *n / 10);
    numbers.retain_mut(|n| {
        *n += 1;
        *n != 26
    });
    println!("{numbers:?}");
}
//> ["b", "c"] ["d", "e"] ["b", "c", "d", "e"]
//> [11, 13]
