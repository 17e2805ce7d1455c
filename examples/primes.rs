// The primes below 50, and how many steps each takes to reach 1 under the Collatz rule.
const LIMIT: u32 = 50;

fn is_prime(n: u32) -> bool {
    let mut divisor = 2;
    while divisor * divisor <= n {
        if n % divisor == 0 {
            return false;
        }
        divisor += 1;
    }
    n >= 2
}

fn collatz_steps(mut n: u64) -> u32 {
    let mut steps = 0;
    while n != 1 {
        n = if n % 2 == 0 { n / 2 } else { 3 * n + 1 };
        steps += 1;
    }
    steps
}

fn main() {
    let (mut slowest, mut record) = (0, 0);
    for n in 0..LIMIT {
        if is_prime(n) {
            let steps = collatz_steps(n as u64);
            if steps > record {
                (slowest, record) = (n, steps);
                println!("{n:>3} {:<22} {steps:>3}", "#".repeat(steps as usize / 5));
            }
        }
    }
    println!("{slowest} is the slowest prime below {LIMIT}");
}

//>   2                          1
//>   3 #                        7
//>   7 ###                     16
//>  19 ####                    20
//>  31 #####################  106
//>  41 #####################  109
//> 41 is the slowest prime below 50
