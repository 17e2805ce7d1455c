// A String moved on only some paths is freed exactly once on each of them.
fn consume(text: String) -> bool {
    print!("{text};");
    true
}

fn choose(a: String, b: String, first: bool) -> String {
    if first { a } else { b }
}

fn main() {
    for n in 0..4 {
        let maybe = format!("m{n}");
        if n % 2 == 0 {
            consume(maybe);
        }
        let lazy = format!("l{n}");
        let _ = n > 1 && consume(lazy);
        let late;
        if n == 3 {
            late = String::from("late");
            print!("{late};");
        }
        let mut refilled = format!("r{n}");
        if n < 2 {
            drop(refilled);
        }
        refilled = choose(String::from("a"), String::from("b"), n == 0);
        println!("{refilled}");
    }
}

//> m0;a
//> b
//> m2;l2;b
//> l3;late;b
