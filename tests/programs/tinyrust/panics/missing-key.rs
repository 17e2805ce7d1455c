// Indexing a map by a key that it lacks is a panic.
use std::collections::HashMap;

fn main() {
    let map = HashMap::from([(1, 'a')]);
    println!("{}", map[&2]); //~ panic: no entry found for key
}
