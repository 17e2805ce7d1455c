fn main() {
    let (low, high) = ([1, 2], vec![8, 9]);
    println!("{:?}", low.iter().chain(&high).rev().copied().collect::<Vec<i32>>());
    println!("{}", "ab".chars().cycle().take(5).collect::<String>());
    println!("{:?}", "".chars().cycle().next());
    let names = [String::from("x"), String::from("y")];
    println!("{:?} {}", names.iter().cloned().last(), names.iter().cloned().len());

    let mut rest = "12+a".chars().peekable();
    while let Some(digit) = rest.next_if(|c| c.is_ascii_digit()) {
        print!("{digit};");
    }
    println!("{:?}", rest.peek());
    println!("{:?} {:?} {:?}", rest.next_if_eq(&'+'), rest.next_back(), rest.next());

    let row = [1, 2, 3, 4, 5];
    println!("{:?} {:?}", row.chunks(2).collect::<Vec<_>>(), row.chunks(2).next_back());
    println!("{:?} {}", row.windows(4).rev().collect::<Vec<_>>(), row.windows(9).len());
}
//> [9, 8, 2, 1]
//> ababa
//> None
//> Some("y") 2
//> 1;2;Some('+')
//> Some('+') Some('a') None
//> [[1, 2], [3, 4], [5]] Some([5])
//> [[2, 3, 4, 5], [1, 2, 3, 4]] 0
