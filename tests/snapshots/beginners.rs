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

fn main() {}

//$ --error-format=human
