// A constant that a method or a range borrows from lives for ever, as one behind `&` does.
struct Pair(i32, i32);

impl Pair {
    fn left(&self) -> &i32 { &self.0 }
}

fn first() -> &'static i32 { [1, 2].first().unwrap() }
fn part() -> &'static [i32] { &[1, 2][..1] }
fn whole() -> &'static [i32] { [3].as_slice() }
fn inside() -> Option<&'static i32> { Some(4).as_ref() }

fn main() {
    let letters = ["a", "b"].iter();
    let left = Pair(5, 6).left();
    let pairs: Vec<_> = letters.zip([7, 8].iter()).collect();
    println!("{} {:?} {:?} {:?} {left} {pairs:?}", first(), part(), whole(), inside());
}
//> 1 [1] [3] Some(4) 5 [("a", 7), ("b", 8)]
