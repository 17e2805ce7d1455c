struct Node {
    size: i32,
    next: Option<Box<Node>>,
}

fn second(node: &Node) -> Box<Node> {
    node.next.unwrap()
}

fn ended() -> i32 {
    if true {
        let kept = 1;
    }
    kept
}

fn wrapped(words: Vec<String>, node: Node) {
    words.first().is_empty();
    Some(1) + 1;
    node.size();
    "12" as i32;
    String::form("a");
}

fn iterated(numbers: Vec<i32>, text: &str) -> Vec<i32> {
    let kept: Vec<i32> = numbers.iter().collect();
    let words: Vec<String> = text.split(' ').collect();
    numbers.map(|n| n + 1);
    text.lines().join(",");
    numbers[0.0];
    text.chars().count()..9
}

fn halved(numbers: Vec<i32>) {
    println!("{}", numbers.iter().sum() / 2);
}

fn asked(text: &str) -> Result<i32, String> {
    text.find(' ')?;
    Ok(text.parse::<i32>()?)
}

fn filtered(numbers: Vec<i32>) -> Option<i32> {
    numbers.iter().filter(|n| n % 2 == 0);
    numbers.iter().filter(|n| n > 2);
    let total: i32 = numbers.iter().map(|n| { n * 2; }).sum();
    numbers.last()
}

#[derive(PartialEq, Eq)]
struct Spot(u8, u8);

fn own(spot: Spot, seen: &mut std::collections::HashSet<Spot>) {
    Spot(1.0, 2.0) + spot;
    println!("{spot}");
    seen.insert(spot);
}

fn changed(mut numbers: Vec<i32>, map: &mut std::collections::HashMap<i32, i32>) {
    for n in numbers.iter() { *n += 1; }
    for n in &numbers { numbers.push(*n); }
    map[&1] += 1;
}

fn sorted(mut pairs: Vec<(String, i32)>) {
    pairs.sort_by_key(|pair| &pair.0);
}

fn unimported() {
    HashMap::new();
}

impl fmt::Display for Node {}

fn main() {}

//$ --error-format=human
