//@ --max-depth=1000
enum List {
    End,
    Link(Box<List>),
}

fn main() {
    let mut list = List::End;
    for _ in 0..2000 {
        list = List::Link(Box::new(list));
    }
} //~ limit
