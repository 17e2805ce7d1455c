// A student's program multiplies numbers too long for u64, a digit at a time.
fn multiply(number: String, factor: u32) -> String {
    let mut product = String::new();
    let mut carry = 0;
    for digit in number.bytes().rev() {
        carry += u32::from(digit - b'0') * factor;
        product.insert(0, (b'0' + (carry % 10) as u8) as char);
        carry /= 10;
    }
    if carry > 0 {
        product.insert_str(0, &carry.to_string());
    }
    product
}

fn with_commas(number: &str) -> String {
    let mut result = String::new();
    for (i, digit) in number.chars().enumerate() {
        if i > 0 && (number.len() - i) % 3 == 0 {
            result.push(',');
        }
        result.push(digit);
    }
    result
}

fn main() {
    let mut factorial = String::from("1");
    for n in 1..=40 {
        factorial = multiply(factorial, n);
        if n % 10 == 0 {
            println!("{n}! = {}", with_commas(&factorial));
        }
    }
}

//> 10! = 3,628,800
//> 20! = 2,432,902,008,176,640,000
//> 30! = 265,252,859,812,191,058,636,308,480,000,000
//> 40! = 815,915,283,247,897,734,345,611,269,596,115,894,272,000,000,000
