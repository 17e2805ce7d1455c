// A shared reference to a constant expression lives for the whole program.
const LIMIT: i32 = 9;

fn answer() -> &'static i32 {
    &(6 * 7)
}

fn origin<'a>() -> &'a (i32, f64) {
    &(-LIMIT, 0.5)
}

fn main() {
    let r;
    {
        r = &LIMIT;
    }
    println!("{} {:?} {r}", answer(), origin()); //> 42 (-9, 0.5) 9
}
