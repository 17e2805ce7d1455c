// A student's program evaluates arithmetic by recursive descent over a String.
fn eat(input: &mut String, symbol: char) -> bool {
    *input = input.trim_start().to_string();
    input.starts_with(symbol) && input.remove(0) == symbol
}

fn starts_with_digit(input: &str) -> bool {
    for c in input.chars() {
        return c.is_ascii_digit();
    }
    false
}

fn factor(input: &mut String) -> i64 {
    if eat(input, '-') {
        return -factor(input);
    }
    if eat(input, '(') {
        let value = expression(input);
        assert!(eat(input, ')'), "missing parenthesis before {input:?}");
        return value;
    }
    let mut value = 0;
    while starts_with_digit(input) {
        value = value * 10 + (input.remove(0) as i64 - '0' as i64);
    }
    value
}

fn term(input: &mut String) -> i64 {
    let mut value = factor(input);
    loop {
        if eat(input, '*') {
            value *= factor(input);
        } else if eat(input, '/') {
            value /= factor(input);
        } else {
            return value;
        }
    }
}

fn expression(input: &mut String) -> i64 {
    let mut value = term(input);
    loop {
        value += if eat(input, '+') {
            term(input)
        } else if eat(input, '-') {
            -term(input)
        } else {
            break value;
        };
    }
}

fn show(source: &str) {
    println!("{source} = {}", expression(&mut source.to_owned()));
}

fn main() {
    show("12 + 3 * 4");
    show("(12 + 3) * -4");
    show("1000 / 7 / 2 - (1 - (2 - 3))");
}

//> 12 + 3 * 4 = 24
//> (12 + 3) * -4 = -60
//> 1000 / 7 / 2 - (1 - (2 - 3)) = 69
