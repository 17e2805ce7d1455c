#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Default)]
struct Version<T> {
    name: String,
    parts: (u8, T),
}

#[derive(Debug, Clone, Copy, PartialEq, PartialOrd)]
enum Level {
    High = 10,
    Low = -2,
    Next,
}

#[derive(Debug, Clone, PartialEq)]
enum Tree {
    Leaf,
    Node(Box<Tree>, i32, Box<Tree>),
    Named { r#type: Vec<Option<char>> },
}

#[derive(Debug)]
struct Unit;

fn main() {
    let old = Version { name: "tr".to_string(), parts: (1, 'a') };
    let new = Version { parts: (1, 'b'), ..old.clone() };
    println!("{old:?} {} {} {:?}", old == new, old < new, new.cmp(&old));
    println!("{:#?}", Version::<Option<i32>>::default());
    println!("{} {} {} {Unit:?}", Level::Next as i32, Level::High as u8, Level::Low < Level::High);
    let tree = Tree::Node(Box::new(Tree::Leaf), 3, Box::new(Tree::Named { r#type: vec![None, Some('x')] }));
    println!("{tree:?} {}", tree.clone() == tree);
    println!("{tree:#?}");
    println!("{:03?}", Some([1, 2]));
}
//> Version { name: "tr", parts: (1, 'a') } false true Greater
//> Version {
//>     name: "",
//>     parts: (
//>         0,
//>         None,
//>     ),
//> }
//> -1 10 true Unit
//> Node(Leaf, 3, Named { type: [None, Some('x')] }) true
//> Node(
//>     Leaf,
//>     3,
//>     Named {
//>         type: [
//>             None,
//>             Some(
//>                 'x',
//>             ),
//>         ],
//>     },
//> )
//> Some([001, 002])
