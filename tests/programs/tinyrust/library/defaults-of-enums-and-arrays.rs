// Only the default variant's lack of fields matters, so `T` needs no default of its own.
#[derive(Debug, Default)]
enum Slot<T> {
    Full(T),
    #[default]
    /// Nothing yet.
    Empty,
}

#[derive(Debug)]
struct Key;

#[derive(Debug, Default)]
struct Shelf { slots: [Slot<Key>; 2], labels: [String; 1] }

fn main() {
    let counts: [u8; 32] = Default::default();
    println!("{:?} {}", Shelf::default(), counts.len());
}
//> Shelf { slots: [Empty, Empty], labels: [""] } 32
