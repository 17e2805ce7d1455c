fn main() {
    let mut numbers = [1, 2, 3];
    for n in &mut numbers {
        *n *= 10;
    }
    for (at, (n, letter)) in numbers.iter().rev().zip(['a', 'b']).enumerate() {
        println!("{at} {n} {letter}");
    }
    //> 0 30 a
    //> 1 20 b
    println!("{}", numbers.iter().sum::<i32>()); //> 60
}
