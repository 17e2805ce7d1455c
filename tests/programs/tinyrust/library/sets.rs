// A HashSet holds each value once.
use std::collections::HashSet;

fn sorted<T: Ord>(mut values: Vec<T>) -> Vec<T> {
    values.sort();
    values
}

fn main() {
    let a: HashSet<char> = "banana".chars().collect();
    let mut b = HashSet::from(['a', 'c']);
    println!("{} {} {} {}", a.len(), b.insert('c'), b.insert('n'), b.contains(&'n'));
    println!("{:?} {:?}", sorted(a.union(&b).collect()), sorted(a.intersection(&b).copied().collect()));
    println!("{:?} {:?}", sorted(a.difference(&b).collect()), sorted(a.symmetric_difference(&b).collect()));
    println!("{} {} {} {}", b.remove(&'c'), b.is_subset(&a), b.is_superset(&a), b.is_disjoint(&a));
    b.extend("b".chars());
    println!("{}", a == b);
    b.retain(|c| *c == 'n');
    println!("{b:?} {:?}", sorted(a.into_iter().collect()));

    let mut names = HashSet::new();
    names.insert(Some(vec![String::from("x")]));
    println!("{}", names.contains(&Some(vec![String::from("x")])));
}
//> 3 false true true
//> ['a', 'b', 'c', 'n'] ['a', 'n']
//> ['b'] ['b', 'c']
//> true true false false
//> true
//> {'n'} ['a', 'b', 'n']
//> true
