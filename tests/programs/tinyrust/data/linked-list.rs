struct Node<T> {
    value: T,
    next: Option<Box<Node<T>>>,
}

struct List<T> {
    head: Option<Box<Node<T>>>,
}

impl<T> List<T> {
    const EMPTY: usize = 0;

    fn new() -> Self {
        Self { head: None }
    }

    fn push_back(&mut self, value: T) {
        let mut cursor = &mut self.head;
        while let Some(node) = cursor {
            cursor = &mut node.next;
        }
        *cursor = Some(Box::new(Node { value, next: None }));
    }

    fn pop(&mut self) -> Option<T> {
        self.head.take().map(|node| {
            self.head = node.next;
            node.value
        })
    }

    fn reverse(&mut self) {
        let mut rest = self.head.take();
        while let Some(mut node) = rest {
            rest = std::mem::replace(&mut node.next, self.head.take());
            self.head = Some(node);
        }
    }

    fn values(&self) -> Vec<&T> {
        let mut all = Vec::new();
        let mut cursor = self.head.as_deref();
        while let Some(Node { value, next }) = cursor {
            all.push(value);
            cursor = next.as_deref();
        }
        all
    }

    fn first(&self) -> T
    where
        T: Copy,
    {
        self.head.as_ref().unwrap().value
    }
}

fn main() {
    let mut words = List::new();
    for word in "one two three".split_whitespace() {
        words.push_back(word.to_uppercase());
    }
    words.reverse();
    println!("{:?}", words.pop());
    println!("{:?} {}", words.values(), List::<u8>::EMPTY);
    let mut numbers = List::new();
    for n in 0..100 {
        numbers.push_back(n);
    }
    numbers.reverse();
    println!("{}", numbers.first());
}
//> Some("THREE")
//> ["TWO", "ONE"] 0
//> 99
