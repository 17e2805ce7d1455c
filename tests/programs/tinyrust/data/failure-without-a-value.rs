fn check(n: i32) -> Result<i32, String> {
    if n < 0 {
        Err(format!("{n} is negative"))?;
    }
    Ok(n)
}

fn main() {
    let double = Box::new(|n: i32| 2 * n);
    println!("{:?} {:?}", check(-1), check(double(2)));
    dbg!(check(0).is_ok());
}
//> Err("-1 is negative") Ok(4)
//2> check(0).is_ok() = true
