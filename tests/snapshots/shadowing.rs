//$ --emit=borrows
// A note is left out where its name means a later variable.
fn pair(s: String) -> (String, usize) { (s, 1) }
fn by_pattern() {
    let s = String::new();
    let (s, n) = pair(s);
    println!("{s} {n}");
    drop(s);
    println!("{n}");
}
fn inner_block(s: String) {
    drop(s);
    {
        println!("still the old one");
        let s = 1;
        println!("{s}");
    }
    println!("the old one again");
}
fn branches(s: Option<String>, t: String) {
    if let Some(s) = s {
        println!("{s}");
    }
    match pair(t) {
        (t, 0) => println!("{t}"),
        _ => println!("other"),
    }
    for t in 0..2 {
        println!("{t}");
    }
    let twice = |t: i32| t * 2;
    twice(1);
}
fn initialiser(s: String) {
    let s = {
        drop(s);
        println!("the new one is not there yet");
        2
    };
    println!("{s}");
}
fn captured(s: String) {
    let run = move || {
        let s = pair(s);
        println!("{}", s.1);
    };
    run();
}
fn main() {
    let late: i32;
    let (late, _) = (1, 2);
    println!("{late}");
}
