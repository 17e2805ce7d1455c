// What cannot be a key, what a key cannot be looked up by, and what a borrowed map cannot do.
use std::collections::{HashMap, HashSet, VecDeque};

#[derive(PartialEq, Eq)]
struct Plain;

#[derive(Hash)]
struct Real(f64); //~ error[E0277]

fn unhashed(set: &mut HashSet<Plain>) { set.insert(Plain); } //~ error[E0599]
fn inferred() { HashMap::new().insert(Plain, 1); } //~ error[E0277]
fn by_value(map: HashMap<i32, i32>) { map.get(1); } //~ error[E0308]
fn indexed_by_value(map: HashMap<i32, i32>) { map[1]; } //~ error[E0308]
fn by_another(map: HashMap<String, i32>) { map.get(&'c'); } //~ error[E0277]
fn assigned(map: &mut HashMap<i32, i32>) { map[&1] += 2; } //~ error[E0594]
fn pushed(map: &mut HashMap<i32, Vec<i32>>) { map[&1].push(2); } //~ error[E0596]
fn backwards(map: HashMap<i32, i32>) { map.keys().rev(); } //~ error[E0277]
fn stacked(mut queue: VecDeque<i32>) { queue.push(1); } //~ error[E0599]
fn indexed_set(set: HashSet<i32>) { set[0]; } //~ error[E0608]

fn changed(mut map: HashMap<i32, i32>) {
    for (key, _) in &map { map.remove(key); } //~ error[E0502]
}

fn two_entries(mut map: HashMap<i32, i32>) {
    let first = map.entry(1).or_insert(0);
    map.entry(2).or_insert(0); //~ error[E0499]
    *first += 1;
}

fn outlived() {
    let mut map = HashMap::new();
    {
        let word = String::from("a");
        map.insert(word.as_str(), 1); //~ error[E0597]
    }
    map.len();
}

fn escaped(map: HashMap<i32, String>) -> &'static String { map.values().next().unwrap() } //~ error[E0515]

fn declared_first() {
    let (mut queue, mut map) = (VecDeque::new(), HashMap::new());
    let word = String::new();
    queue.push_back(&word);
    map.insert(&word, 1);
}

fn main() {}
