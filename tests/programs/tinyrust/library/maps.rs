// A HashMap keeps one value for each key, through growth and removal.
use std::collections::HashMap;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
enum Tile { Floor, Door(char), Stairs { up: bool } }

fn sorted<K: Ord, V: Ord>(map: HashMap<K, V>) -> Vec<(K, V)> {
    let mut pairs: Vec<_> = map.into_iter().collect();
    pairs.sort();
    pairs
}

fn tally<T: std::hash::Hash + Eq>(items: Vec<T>) -> HashMap<T, usize> {
    let mut counts = HashMap::new();
    for item in items { *counts.entry(item).or_insert(0) += 1; }
    counts
}

fn main() {
    let counts = tally("to be or not to be".split(' ').collect());
    println!("{} {} {:?} {:?}", counts["to"], counts[&"or"], counts.get("not"), counts.get("is"));
    println!("{:?}", sorted(tally(vec![Tile::Door('a'), Tile::Floor, Tile::Stairs { up: true }, Tile::Door('a')])));

    let mut ages = HashMap::new();
    println!("{:?} {:?}", ages.insert(String::from("Ada"), 36), ages.insert(String::from("Ada"), 37));
    println!("{ages:?} {ages:#?} {}", ages.contains_key(&String::from("Ada")));
    ages.entry("Bo".to_string()).and_modify(|age| *age += 1).or_insert(5);
    ages.entry("Bo".to_string()).and_modify(|age| *age += 1).or_insert(5);
    if let Some(age) = ages.get_mut("Ada") { *age *= 2; }
    for (name, age) in &mut ages { *age += name.len(); }
    for age in ages.values_mut() { *age += 100; }
    println!("{:?} {}", sorted(ages.clone()), ages == ages.clone());
    println!("{:?} {:?} {}", ages.remove("Bo"), ages.remove("Bo"), ages.len());

    let mut squares: HashMap<(i32, usize), i32> = (-20..20).map(|n| ((n, 7), n * n)).collect();
    for n in (-20..20).step_by(3) { squares.remove(&(n, 7)); }
    println!("{}", (-20..20).filter_map(|n| squares.get(&(n, 7))).sum::<i32>());
    squares.retain(|key, _| key.0 > 12);
    println!("{:?} {:?}", squares.keys().min(), squares.iter().max_by_key(|(_, square)| **square));

    let mut groups: HashMap<usize, Vec<&str>> = HashMap::from([(9, vec![])]);
    for word in ["ox", "cat", "hen"] { groups.entry(word.len()).or_default().push(word); }
    groups.extend([(1, vec!["a"])]);
    println!("{:?}", sorted(groups));
}
//> 2 1 Some(1) None
//> [(Floor, 1), (Door('a'), 2), (Stairs { up: true }, 1)]
//> None Some(36)
//> {"Ada": 37} {
//>     "Ada": 37,
//> } true
//> [("Ada", 177), ("Bo", 108)] true
//> Some(108) None 1
//> 3289
//> Some((14, 7)) Some(((18, 7), 324))
//> [(1, ["a"]), (2, ["ox"]), (3, ["cat", "hen"]), (9, [])]
