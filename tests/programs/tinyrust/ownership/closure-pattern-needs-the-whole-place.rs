// A pattern in a closure looks at all of what it matches, though it captures only a part.
fn captures_a_part() {
    let pair = (String::from("a"), 1);
    drop(pair.0);
    let f = || { //~ error[E0382]
        let (_, ref n) = pair;
        println!("{n}");
    };
    f();
}

fn captures_nothing() {
    let pair = (String::from("a"), 1);
    drop(pair);
    let f = || {
        let _ = pair.1; //~ error[E0382]
    };
    f();
}

fn main() {
    captures_a_part();
    captures_nothing();
}
