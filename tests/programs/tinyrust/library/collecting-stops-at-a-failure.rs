fn main() {
    let all: Result<Vec<i32>, String> = vec![Ok(1), Ok(2)].into_iter().collect();
    println!("{all:?}");
    let mut items = vec![Ok(1), Err("first"), Err("second")].into_iter();
    let failed: Result<Vec<i32>, &str> = (&mut items).collect();
    println!("{failed:?} {:?}", items.next());
    println!("{:?}", [Some('a'), Some('b')].into_iter().collect::<Option<String>>());
    println!("{:?}", [Some(()), None].into_iter().collect::<Option<()>>());
}
//> Ok([1, 2])
//> Err("first") Some(Err("second"))
//> Some("ab")
//> None
