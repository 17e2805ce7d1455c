// An expression that never finishes fits wherever a value is expected.
fn fail(why: &str) -> ! {
    panic!("{why}")
}

fn half(n: i32) -> i32 {
    let even = if n % 2 == 0 { n } else { return -1 };
    even >= 0 || return -2;
    return even / 2;
}

fn first_square_above(limit: i32) -> i32 {
    let mut n = 0;
    loop {
        if n * n > limit {
            return n * n;
        }
        n += 1;
    }
}

fn unfinished() -> String {
    todo!()
}

fn main() {
    println!("{} {} {} {}", half(8), half(7), half(-4), first_square_above(30));
    for i in 0..9 {
        let word: &str = if i == 1 { continue } else if i < 3 { "ok" } else { break };
        let n: u8 = if i < 5 { 1 } else { fail("too far") };
        println!("{i} {word} {n}");
    }
    return;
    println!("not reached");
}

//> 4 -1 -2 36
//> 0 ok 1
//> 2 ok 1
