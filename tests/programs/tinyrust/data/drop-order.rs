// Each line shows when values are dropped.
#[derive(Debug)]
struct Noisy(&'static str);

impl Drop for Noisy {
    fn drop(&mut self) {
        print!("[{}]", self.0);
    }
}

struct Pair {
    first: Noisy,
    second: Noisy,
}

enum Slot {
    Empty,
    One(Noisy),
    Two { left: Noisy, right: Box<Noisy> },
}

fn take(_kept: Noisy, _: Noisy) {
    print!("body");
}

fn maybe(moves: bool) {
    let value = Noisy("maybe");
    if moves {
        drop(value);
    }
    print!("end");
}

fn split(slot: Slot) {
    match slot {
        Slot::Two { right, .. } => print!("arm{}", right.0.len()),
        Slot::One(ref kept) => print!("{kept:?}"),
        Slot::Empty => {}
    }
    print!("after");
}

fn early(fails: bool) -> Option<(Noisy, u8)> {
    Some((Noisy("operand"), if fails { None? } else { 1 }))
}

fn main() {
    {
        let _a = Noisy("a");
        let _b = Pair { second: Noisy("second"), first: Noisy("first") };
        let _ = Noisy("now");
    }
    println!();
    take(Noisy("kept"), Noisy("unnamed"));
    println!();
    maybe(true);
    maybe(false);
    println!();
    split(Slot::Two { left: Noisy("left"), right: Box::new(Noisy("right")) });
    split(Slot::One(Noisy("one")));
    split(Slot::Empty);
    println!();
    {
        let mut pair = Pair { first: Noisy("1"), second: Noisy("2") };
        let moved = pair.second;
        pair.first = Noisy("3");
        let other = Pair { second: moved, ..pair };
        print!("{}", other.first.0);
    }
    println!();
    {
        let mut boxed = Box::new(Noisy("old"));
        drop(*boxed);
        *boxed = Noisy("new");
        boxed = Box::new(Noisy("last"));
        print!("{}", boxed.0.len());
    }
    println!();
    for item in vec![Noisy("x"), Noisy("y"), Noisy("z")] {
        if item.0 == "y" {
            break;
        }
    }
    let [head, ..] = [Noisy("p"), Noisy("q")];
    drop(head);
    println!();
    if let Some(Noisy("other")) = Some(Noisy("tested")) {
    } else {
        print!("else");
    }
    match Noisy("matched").0.len() {
        _ => print!("arm"),
    }
    early(true);
    println!();
    let mut list = vec![Noisy("i"), Noisy("j"), Noisy("k")];
    list[1] = Noisy("J");
    list.remove(0);
    list.clear();
    println!();
}
//> [now][first][second][a]
//> body[unnamed][kept]
//> [maybe]endend[maybe]
//> arm5[right]after[left]Noisy("one")after[one]after
//> [1]3[3][2]
//> [old][new]4[last]
//> [x][y][z][q][p]
//> [tested]elsearm[matched][operand]
//> [j][i][J][k]
