// An operand already evaluated keeps its value, but an assignment runs its right side first.
fn pick<'a>(slot: &'a mut i32) -> &'a mut i32 {
    print!("place;");
    slot
}

fn value() -> i32 {
    print!("value;");
    5
}

fn main() {
    let mut x = 1;
    let y = x + { x = 10; x } + x;
    println!("{y}");
    x += { x = 100; 1 };
    println!("{x}");
    let triple = (x, { x += 1; x }, x);
    println!("{triple:?}");
    *pick(&mut x) = value();
    *pick(&mut x) += value();
    println!("{x}");
    let mut pair = (1, 2);
    let both = (pair, { pair.0 = 9; pair });
    println!("{both:?}");
}

//> 21
//> 101
//> (101, 102, 102)
//> value;place;value;place;10
//> ((1, 2), (9, 2))
