#[derive(Debug, Clone, Copy, PartialEq)]
enum Token {
    Number(i32),
    Symbol(char),
    Span { start: u8, end: u8 },
    End,
}
use Token::*;

const LIMIT: i32 = 100;

fn describe(token: &Token) -> String {
    match *token {
        Number(n @ (i32::MIN..0 | LIMIT)) => format!("odd {n}"),
        Number(n) if n % 2 == 0 => String::from("even"),
        Number(_) => String::from("number"),
        Symbol('a'..='z' | '_') => String::from("name"),
        Symbol(c) => c.to_string(),
        Span { start: 0, end } | Span { start: end, end: 0 } => format!("edge {end}"),
        Span { .. } => String::from("span"),
        End => String::new(),
    }
}

fn total(numbers: &[i32]) -> i32 {
    match numbers {
        [] => 0,
        [only] => *only,
        [first, middle @ .., last] => first + total(middle) + last,
    }
}

fn positive(pair: (i32, i32)) -> i32 {
    match pair {
        (n, _) | (_, n) if n > 0 => n,
        _ => 0,
    }
}

fn longer(word: Option<String>) -> String {
    match word {
        Some(text) if text.len() > 2 => text,
        Some(mut text) => {
            text.push('!');
            text
        }
        None => String::from("none"),
    }
}

fn first_digit(text: &str) -> u32 {
    let Some(c) = text.chars().next() else { return 0 };
    if let Some(digit) = c.to_digit(10) && digit > 1 { digit } else { 1 }
}

fn main() {
    let tokens = [Number(-3), Number(100), Number(4), Number(7), Symbol('k'), Symbol('+'), End];
    for token in &tokens {
        print!("{};", describe(token));
    }
    println!("{} {}", describe(&Span { start: 9, end: 0 }), describe(&Span { start: 1, end: 2 }));
    println!("{} {} {}", total(&[1, 2, 3, 4, 5]), total(&[]), positive((-1, 8)));
    println!("{} {} {}", longer(Some("abc".into())), longer(Some("a".into())), longer(None));
    println!("{} {} {}", first_digit(""), first_digit("7a"), first_digit("x"));

    let mut stack = vec![(1, "a"), (2, "b")];
    while let Some((n, "b" | "a")) = stack.pop() {
        print!("{n}");
    }
    let mut grid = [1, 2, 3, 4];
    let [a, rest @ ..] = &mut grid;
    *a += rest[2];
    rest[0] = 0;
    let [_, tail @ ..] = grid;
    println!(" {grid:?} {tail:?} {}", matches!(tokens[4], Symbol(c) if c > 'a'));

    let mut slot = Some(1);
    match slot {
        Some(ref mut n) if *n > 0 => *n += 1,
        _ => {}
    }
    let (x, y);
    [x, .., y] = grid;
    println!("{slot:?} {x} {y} {}", matches!("hi".as_bytes(), b"hi"));
}
//> odd -3;odd 100;even;number;name;+;;edge 9 span
//> 15 0 8
//> abc a! none
//> 0 7 1
//> 21 [5, 0, 3, 4] [0, 3, 4] true
//> Some(2) 5 4 true
