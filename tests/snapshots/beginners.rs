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

fn main() {}

//$ --error-format=human
