type Children = Vec<Child>;
type Child = (Tree, [u8; WIDTH]);

const WIDTH: usize = 2;

enum Tree { Leaf, Node(Children), Wrapped(Box<Child>) }

fn main() {
    let inner = Tree::Wrapped(Box::new((Tree::Leaf, [0, 0])));
    let children: Children = vec![(Tree::Node(vec![(inner, [1, 2])]), [3, 4])];
    println!("{:?}", children[0].1);
}
//> [3, 4]
