struct Node {
    value: i32,
    next: Option<Box<Node>>,
}

fn main() {
    let mut list = None;
    for value in 1..4 {
        list = Some(Box::new(Node { value, next: list }));
    }
    let mut cursor = &list;
    while let Some(node) = cursor {
        println!("{}", node.value);
        cursor = &node.next;
    }
}
