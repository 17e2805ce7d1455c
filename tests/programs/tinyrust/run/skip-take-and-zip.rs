// Adapters that shorten an iterator or pair it with another.
fn main() {
    println!("{}", "abcdef".chars().skip(1).take(3).collect::<String>()); //> bcd
    for (n, byte) in (1..9).skip(2).zip("abc".bytes()).take(2).rev() {
        println!("{n} {byte}");
    }
    //> 4 98
    //> 3 97
    println!("{}", "level".chars().eq("level".chars().rev())); //> true
    println!("{}", (1..3).ne(1..4)); //> true
}
