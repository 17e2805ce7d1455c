struct Loud;

impl Drop for Loud {
    fn drop(&mut self) { println!("a static is never dropped"); }
}

static SIDE: usize = 2;
static AREA: usize = SIDE * SIDE;
static NAMES: [&str; SIDE] = ["left", "right"];
static EMPTY: (Vec<i32>, i32) = (Vec::new(), 7);
static LOUD: Loud = Loud;

fn name(at: usize) -> &'static &'static str { &NAMES[at] }

fn main() {
    static NEXT: fn(i32) -> i32 = |n| n + 1;
    let names = [name(0), name(1)];
    let (ref nothing, seven) = EMPTY;
    let _kept: &'static Loud = &LOUD;
    println!("{names:?} {:?} {nothing:?} {}", [0; AREA], NEXT(seven));
    //> ["left", "right"] [0, 0, 0, 0] [] 8
}
