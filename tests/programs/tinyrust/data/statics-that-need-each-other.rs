// Each static has its value before another one reads it, whatever their order in the text.
static TOTAL: [i32; 2] = [doubled(), BASE];
static BASE: i32 = ROW[1] + 1;
static ROW: [i32; 3] = [1, 2, 3];
static LINK: &[i32; 2] = &TOTAL;
static EMPTY: Vec<i32> = Vec::new();
const COPY: i32 = LINK[0];

const fn doubled() -> i32 { BASE * 2 }

fn pick<T>(_: T) -> i32 {
    static INNER: [i32; 2] = [5, 6];
    INNER[1]
}

fn main() -> Result<(), String> {
    println!("{LINK:?} {COPY} {}", EMPTY.len()); //> [6, 3] 6 0
    println!("{}", pick(1) + pick('a')); //> 12
    Ok(())
}
