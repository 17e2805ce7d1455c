use std::io::{self, BufRead, Read};

fn main() {
    let stdin = io::stdin();
    let mut first = String::new();
    stdin.lock().read_line(&mut first).unwrap();
    let second = stdin.lock().lines().next().unwrap().unwrap();
    let mut rest = String::new();
    let count = io::stdin().read_to_string(&mut rest).unwrap();
    println!("{first:?} {second:?} {rest:?} {count}");
}
//< one
//< two
//< three
//< four
//> "one\n" "two" "three\nfour\n" 11
