fn next(n: &mut u8) -> bool {
    *n += 1;
    if *n > 1 { return false; }
    true
}

fn main() {
    let mut pair;
    pair = (0, 'a');
    while next(&mut pair.0) || false {}
    print!("{}", -(pair.0 as i8));
    let _ = pair.0 - 3;
}

//$ --trace
