struct Noisy(u8);

impl Drop for Noisy {
    fn drop(&mut self) { print!("{} ", self.0); }
}

enum Only { One(Noisy, Noisy, Noisy) }

fn parameters((_a, _): (Noisy, Noisy), _: Noisy, _b: Noisy, [_, _c]: [Noisy; 2], d: Noisy) {
    if d.0 > 0 { drop(d); }
}

fn main() {
    parameters((Noisy(1), Noisy(2)), Noisy(3), Noisy(4), [Noisy(5), Noisy(6)], Noisy(7));
    println!("parameters");

    let kept = Noisy(0);
    let once = move |(_a, _b): (Noisy, Noisy), _c: Noisy| { let _mine = kept; };
    once((Noisy(1), Noisy(2)), Noisy(3));
    println!("closure's parameters");

    let left = (Noisy(1), (Noisy(2), Noisy(3)));
    let right = (Noisy(4), Noisy(5));
    drop(move || { let _all = (&right.1, &left.1.1, &left.0, &right.0, &left.1.0); });
    println!("captures");

    let only = Only::One(Noisy(1), Noisy(2), Noisy(3));
    drop(|| { let Only::One(.., _z) = only; let Only::One(_x, ..) = only; });
    { let Only::One(_, _y, _) = only; }
    println!("one variant");

    match (Noisy(1), Noisy(2)) {
        (_a, _b) if let _c = Noisy(3) && let (_d, _) = (Noisy(4), Noisy(5)) => {}
        _ => {}
    }
    println!("guard");

    match (Noisy(1), Noisy(2)) {
        (_a @ Noisy(2), _b) | (_b, _a) if let _c = Noisy(3) => {}
        _ => {}
    }
    println!("guard on alternatives");
}
//> 7 6 5 4 3 1 2 parameters
//> 0 3 2 1 closure's parameters
//> 4 5 1 2 3 captures
//> 1 3 2 one variant
//> 4 5 3 2 1 guard
//> 3 1 2 guard on alternatives
