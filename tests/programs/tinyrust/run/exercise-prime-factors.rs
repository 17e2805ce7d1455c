// A student's program factorises numbers by trial division.
fn factorise(mut n: u64) -> String {
    let mut result = String::new();
    let mut divisor = 2;
    while n > 1 {
        if divisor * divisor > n {
            divisor = n;
        }
        let mut exponent = 0;
        while n % divisor == 0 {
            n /= divisor;
            exponent += 1;
        }
        if exponent > 0 {
            if !result.is_empty() {
                result += " * ";
            }
            result += &divisor.to_string();
            if exponent > 1 {
                result += &format!("^{exponent}");
            }
        }
        divisor += 1;
    }
    result
}

fn main() {
    for n in 96..=101 {
        println!("{n:>10} = {}", factorise(n));
    }
    println!("{} = {}", u32::MAX, factorise(u32::MAX as u64));
}

//>         96 = 2^5 * 3
//>         97 = 97
//>         98 = 2 * 7^2
//>         99 = 3^2 * 11
//>        100 = 2^2 * 5^2
//>        101 = 101
//> 4294967295 = 3 * 5 * 17 * 257 * 65537
