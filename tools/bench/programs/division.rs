// Integer loops that divide: Euclid's algorithm, and primes by trial division.

fn gcd(mut a: i64, mut b: i64) -> i64 {
    while b != 0 {
        let rest = a % b;
        a = b;
        b = rest;
    }
    a
}

fn is_prime(n: i64) -> bool {
    let mut divisor = 2;
    while divisor * divisor <= n {
        if n % divisor == 0 {
            return false;
        }
        divisor += 1;
    }
    true
}

fn main() {
    let mut total = 0;
    for a in 1..=1200 {
        for b in 1..=1200 {
            total += gcd(a, b);
        }
    }
    let mut primes = 0;
    for n in 2..200_000 {
        if is_prime(n) {
            primes += 1;
        }
    }
    println!("{total} {primes}");
}
