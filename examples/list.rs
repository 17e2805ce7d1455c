// A linked list: each node owns the next, and a reference walks along them.
struct Node {
    value: i32,
    next: Option<Box<Node>>,
}

fn main() {
    let mut list = None;
    for value in [3, 2, 1] {
        list = Some(Box::new(Node { value, next: list }));
    }

    let mut cursor = &list;
    while let Some(node) = cursor {
        println!("{}", node.value);
        cursor = &node.next;
    }
}

//> 1
//> 2
//> 3
