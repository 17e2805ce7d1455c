use std::num::ParseIntError;

#[derive(Debug)]
enum Problem {
    NotANumber(ParseIntError),
    Negative,
}

type Outcome<T> = Result<T, Problem>;

fn double(text: &str) -> Outcome<i32> {
    let n: i32 = text.trim().parse().map_err(Problem::NotANumber)?;
    if n < 0 { Err(Problem::Negative) } else { Ok(2 * n) }
}

fn initial(names: &[&str]) -> Option<char> {
    names.first()?.chars().next()
}

fn main() -> Result<(), Problem> {
    for text in [" 21 ", "-1", "x", "", "99999999999"] {
        println!("{:?}", double(text));
    }
    println!("{:?} {:?}", initial(&["Ada"]), initial(&[]));
    println!("{:?} {}", "-128".parse::<i8>(), "256".parse::<u8>().unwrap_err());
    println!("{:?} {:?}", 200u8.checked_add(100), 3i32.checked_pow(4).filter(|n| n % 2 == 1));
    println!("{}", double("4")? + double("?").unwrap_or(0));
    Ok(())
}
//> Ok(42)
//> Err(Negative)
//> Err(NotANumber(ParseIntError { kind: InvalidDigit }))
//> Err(NotANumber(ParseIntError { kind: Empty }))
//> Err(NotANumber(ParseIntError { kind: PosOverflow }))
//> Some('A') None
//> Ok(-128) number too large to fit in target type
//> None Some(81)
//> 8
