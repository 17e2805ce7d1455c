// Adds up the numbers of its input, one a line.
fn main() {
    let mut total = 0;
    for line in std::io::stdin().lines() {
        let line = line.unwrap();
        match line.trim().parse::<i32>() {
            Ok(number) => total += number,
            Err(_) => println!("{line:?} is no number"),
        }
    }
    println!("the total is {total}");
}

//< 12
//< 30
//< many
//> "many" is no number
//> the total is 42
