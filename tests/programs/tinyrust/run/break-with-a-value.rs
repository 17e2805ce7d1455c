// A `loop` or a labelled block has the value given to its `break`.
fn classify(n: i32) -> String {
    'verdict: {
        if n < 0 {
            break 'verdict String::from("negative");
        }
        for d in 2..n {
            if n % d == 0 {
                break 'verdict format!("multiple of {d}");
            }
        }
        "prime".to_string()
    }
}

fn main() {
    let mut n = 1;
    let power = loop {
        n *= 3;
        if n > 100 {
            break n;
        }
    };
    let found = 'search: loop {
        let inner = loop {
            n -= 1;
            if n % 50 == 0 {
                break 'search (n, "outer");
            }
            if n % 20 == 0 {
                break n;
            }
        };
        print!("{inner};");
    };
    println!("{power} {found:?} {:?} {}", loop { break }, 1 + loop { break 2 });
    println!("{}, {}, {}", classify(-1), classify(35), classify(13));
}

//> 240;220;243 (200, "outer") () 3
//> negative, multiple of 5, prime
