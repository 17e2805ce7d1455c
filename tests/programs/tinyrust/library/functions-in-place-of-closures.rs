// The result of `str::parse` depends on a type that is known only from what follows.
fn numbers(text: &str) -> Result<Vec<i32>, std::num::ParseIntError> { text.split(',').map(str::parse).collect() }

fn main() {
    println!("{:?} {:?}", numbers("1,2"), numbers("1,,2"));
    let bytes: Vec<u8> = "4 x 5".split(' ').flat_map(str::parse).collect();
    let parse = str::parse;
    let flag: bool = parse("true").unwrap();
    println!("{bytes:?} {flag} {:?}", ["7", "8"].into_iter().map(str::parse::<i32>).sum::<Result<i32, _>>());
    println!("{:?}", "1x2".chars().inspect(|c| print!("{c} ")).map(|c| c.to_digit(10)).sum::<Option<u32>>());
    let mut text = String::from_iter(['a', 'b']);
    text.extend("cd".chars().flat_map(char::to_uppercase));
    text.extend(Vec::from_iter(1..3).iter().map(ToString::to_string));
    println!("{text}");
}
//> Ok([1, 2]) Err(ParseIntError { kind: Empty })
//> [4, 5] true Ok(15)
//> 1 x None
//> abCD12
