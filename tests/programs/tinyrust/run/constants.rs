// Constants are computed from each other and from `const fn`, in any order and any scope.
const AREA: u32 = SIDE * SIDE;
const SIDE: u32 = 1 << 3;
const ORIGIN: (f64, char) = (-0.5, 'o');
const TITLE: &str = "grid";
const SUM: u64 = triangle(AREA as u64);
const LIMIT: i64 = if AREA > 50 { i32::MAX as i64 + 1 } else { 0 };
const BLANK: String = String::new();

const fn triangle(mut n: u64) -> u64 {
    let mut total = 0;
    while n > 0 {
        total += n;
        n -= 1;
    }
    total
}

fn main() {
    println!("{TITLE} {AREA} {} {SUM} {LIMIT} {}", ORIGIN.0, triangle(4));
    {
        println!("{SIDE} {AREA}");
        const SIDE: bool = true;
    }
    let mut fresh = BLANK;
    fresh.push(ORIGIN.1);
    println!("[{fresh}] [{BLANK}]");
}

//> grid 64 -0.5 2080 2147483648 10
//> true 64
//> [o] []
