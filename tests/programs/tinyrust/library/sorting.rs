use std::cmp::Reverse;

fn main() {
    let mut words = vec!["pear", "fig", "plum", "apple", "kiwi"];
    words.sort_by_key(|word| word.len());
    println!("{words:?} {}", words.is_sorted());
    words.sort_by(|a, b| b.cmp(a));
    println!("{words:?}");
    words.sort_unstable_by_key(|word| Reverse(word.len() * 200 + word.as_bytes()[0] as usize));
    println!("{words:?}");

    // Enough to be merged. Equal keys keep their order.
    let mut owned = Vec::new();
    for n in 0..45 {
        owned.push((n * 7 % 4, n.to_string()));
    }
    owned.sort_by_key(|pair| pair.0);
    for (_, name) in &owned[..24] {
        print!("{name},");
    }
    println!();

    let mut few = [3, 1, 2];
    few.sort_by(|a, b| {
        print!("{a}?{b};");
        a.cmp(b)
    });
    println!("{few:?}");

    let sorted = [1, 3, 3, 3, 8];
    for wanted in [0, 3, 4, 9] {
        println!("{:?}", sorted.binary_search(&wanted));
    }
    println!("{:?}", [(1, 'a'), (5, 'b')].binary_search_by_key(&5, |pair| pair.0));
}
//> ["fig", "pear", "plum", "kiwi", "apple"] false
//> ["plum", "pear", "kiwi", "fig", "apple"]
//> ["apple", "plum", "pear", "kiwi", "fig"]
//> 0,4,8,12,16,20,24,28,32,36,40,44,3,7,11,15,19,23,27,31,35,39,43,2,
//> 1?3;2?3;2?1;[1, 2, 3]
//> Err(0)
//> Ok(3)
//> Err(4)
//> Err(5)
//> Ok(1)
