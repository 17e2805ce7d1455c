fn bump(count: &mut i32) -> bool {
    *count += 1;
    true
}

fn main() {
    let mut count = 1;
    match count {
        ref mut _unused if bump(&mut count) => println!("{count}"), //> 2
        _ => {}
    }

    let mut seen = Vec::new();
    match count {
        copy if { seen.push(&copy); true } => {}
        _ => {}
    }
    println!("{seen:?}"); //> [2]

    let mut words = (String::from("a"), String::from("b"));
    match words {
        (ref mut kept, taken) | (taken, ref mut kept) if kept == "b" => {
            kept.push_str(&taken);
            println!("{kept}"); //> ba
        }
        _ => {}
    }

    let pair = &mut (1, 2);
    let mut raise_first = || match *pair {
        (ref mut first, _) if *first > 0 => *first += 1,
        _ => {}
    };
    pair.1 = 4;
    raise_first();
    println!("{pair:?}"); //> (2, 4)
}
