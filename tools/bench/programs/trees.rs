// Trees of boxes: binary search trees are built, walked and dropped.

struct Node {
    key: i64,
    left: Option<Box<Node>>,
    right: Option<Box<Node>>,
}

fn insert(tree: &mut Option<Box<Node>>, key: i64) {
    match tree {
        None => *tree = Some(Box::new(Node { key, left: None, right: None })),
        Some(node) => {
            if key < node.key {
                insert(&mut node.left, key);
            } else {
                insert(&mut node.right, key);
            }
        }
    }
}

fn sum_of_depths(tree: &Option<Box<Node>>, depth: i64) -> i64 {
    match tree {
        None => 0,
        Some(node) => {
            depth + sum_of_depths(&node.left, depth + 1) + sum_of_depths(&node.right, depth + 1)
        }
    }
}

fn main() {
    let mut random: i64 = 1;
    let mut total = 0;
    for _ in 0..400 {
        let mut tree = None;
        for _ in 0..1000 {
            random = random * 48271 % 2147483647;
            insert(&mut tree, random);
        }
        total += sum_of_depths(&tree, 1);
    }
    println!("{total}");
}
