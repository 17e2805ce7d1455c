// A range can be stored, cloned, searched, summed and multiplied.
fn main() {
    let digits = 0..10;
    println!("{} {} {}", digits.contains(&0), digits.contains(&10), (0..=10).contains(&10));
    println!("{} {}", ('a'..='z').contains(&'Q'), (0.0..1.0).contains(&0.5));
    let total: i32 = digits.clone().sum();
    let factorial: u64 = (1..=20).product();
    let empty: i32 = (3..3).product();
    println!("{total} {factorial} {empty} {}", (1..=100).sum::<u32>());
    let backwards = digits.rev();
    for d in backwards {
        print!("{d}");
    }
    println!();
}

//> true false true
//> false true
//> 45 2432902008176640000 1 5050
//> 9876543210
