//$ --emit=borrows --error-format=short
fn longer<'a>(a: &'a str, b: &'a str) -> &'a str {
    if a.len() > b.len() { a } else { b }
}

fn branches(flag: bool) {
    let mut pair = (String::new(), String::new());
    let late;
    let first = &mut pair.0;
    if flag {
        drop(pair.1);
        late = 1;
    } else {
        first.push('x');
    }
    pair.1 = String::new();
}

fn rounds() {
    let mut count = 0;
    let mut seen = &0;
    for _ in 0..3 {
        println!("{seen}");
        count += 1;
        seen = &count;
    }
}

fn main() {
    let name = String::from("Ada");
    let best;
    {
        let other = String::from("Grace");
        best = longer(&name, &other);
    }
    let unused = &name;
    let greet = move || {
        let owned = name;
        println!("{owned}");
    };
    println!("{best}");
}

fn element(scores: &mut Vec<i32>) {
    let first = &mut scores[0];
    *first += 1;
}
