// The adapters and searches that take a closure.
fn initials(names: &[String]) -> String { names.iter().filter_map(|name| name.chars().next()).collect() }
fn longest<'a>(words: &[&'a str]) -> Option<&'a str> { words.iter().copied().max_by_key(|word| word.len()) }

fn main() {
    let numbers = vec![4, 9, 2, 9, 7];
    let squares: Vec<i32> = numbers.iter().map(|n| n * n).collect();
    println!("{squares:?} {}", numbers.iter().filter(|&&n| n > 4).count());
    println!("{:?}", numbers.iter().skip_while(|n| **n < 5).take_while(|n| **n != 7).collect::<Vec<_>>());
    println!("{:?}", numbers.iter().scan(0, |sum, n| { *sum += n; Some(*sum) }).last());
    println!("{} {}", numbers.iter().any(|&n| n == 2), numbers.iter().all(|&n| n > 2));
    println!("{:?} {:?}", numbers.iter().position(|&n| n == 9), numbers.iter().rposition(|&n| n == 9));
    println!("{:?} {:?}", numbers.iter().find(|n| *n % 2 == 1), numbers.iter().rfind(|n| *n % 2 == 0));
    println!("{:?}", ["x", "12", "3"].iter().find_map(|text| text.parse::<u8>().ok()));
    println!("{} {:?}", numbers.iter().fold(String::new(), |text, n| text + &n.to_string()), (1..5).reduce(|a, b| a * b));
    println!("{:?}", numbers.iter().enumerate().max_by_key(|(_, n)| **n));
    println!("{:?}", [3, 1, 1].iter().enumerate().min_by(|a, b| a.1.cmp(b.1)));
    println!("{:?} {}", longest(&["a", "bb", "cc"]), initials(&[String::from("Ada"), String::new(), String::from("Lo")]));
    let (small, large): (Vec<i32>, Vec<i32>) = numbers.iter().partition(|n| **n < 5);
    let (digits, letters): (Vec<u8>, String) = [(1, 'a'), (2, 'b')].into_iter().unzip();
    println!("{small:?} {large:?} {digits:?} {letters}");
    let rows = vec![vec![1, 2], vec![], vec![3, 4]];
    let mut flat = rows.iter().flatten();
    println!("{:?} {:?} {:?}", flat.next(), flat.next_back(), flat.rev().collect::<Vec<_>>());
    println!("{}", ["ab", "cd"].iter().flat_map(|text| text.chars().rev()).collect::<String>());
    println!("{:?}", [Some(1), None, Some(3)].into_iter().flatten().map(Some).collect::<Option<Vec<u8>>>());
    let mut rest = 1..8;
    let head: Vec<i32> = rest.by_ref().take_while(|n| *n < 3).collect();
    println!("{head:?} {rest:?}");
    let mut owned = vec![String::from("a"), String::from("bc")];
    owned.iter_mut().filter(|text| text.len() > 1).for_each(|text| text.push('!'));
    println!("{:?}", owned.into_iter().filter(|text| text.ends_with('!')).map(|text| (text.len(), text)).next());
}
//> [16, 81, 4, 81, 49] 3
//> [9, 2, 9]
//> Some(31)
//> true false
//> Some(1) Some(3)
//> Some(9) Some(2)
//> Some(12)
//> 49297 Some(24)
//> Some((3, 9))
//> Some((1, 1))
//> Some("cc") AL
//> [4, 2] [9, 9, 7] [1, 2] ab
//> Some(1) Some(4) [3, 2]
//> badc
//> Some([1, 3])
//> [1, 2] 4..8
//> Some((3, "bc!"))
