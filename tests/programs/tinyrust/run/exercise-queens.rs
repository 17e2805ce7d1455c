// A student's program counts the solutions of the queens puzzle with bit masks.
fn place(size: u32, columns: u32, left: u32, right: u32, calls: &mut u64) -> u32 {
    *calls += 1;
    let all = (1 << size) - 1;
    if columns == all {
        return 1;
    }
    let mut solutions = 0;
    let mut free = all & !(columns | left | right);
    while free != 0 {
        let bit = 1 << free.trailing_zeros();
        free ^= bit;
        solutions += place(size, columns | bit, (left | bit) << 1, (right | bit) >> 1, calls);
    }
    solutions
}

fn main() {
    println!("{:>4} {:>9} {:>6}", "size", "solutions", "calls");
    for size in 1..=8 {
        let mut calls = 0;
        let solutions = place(size, 0, 0, 0, &mut calls);
        println!("{size:>4} {solutions:>9} {calls:>6}");
    }
}

//> size solutions  calls
//>    1         1      2
//>    2         0      3
//>    3         0      6
//>    4         2     17
//>    5        10     54
//>    6         4    153
//>    7        40    552
//>    8        92   2057
