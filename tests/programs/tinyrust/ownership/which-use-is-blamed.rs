// Of several uses after one move, the one after a loop or in an `else` is reported.
fn after_a_loop(text: String) {
    for _ in 1..=3 {
        drop(text);
    }
    println!("{text}"); //~ error[E0382]
}

fn in_a_branch(text: String, flag: bool) {
    drop(text);
    if flag {
        println!("{text}");
    } else {
        println!("{text}!"); //~ error[E0382]
    }
}

fn refilled_part(mut pair: (String, i32)) {
    drop(pair);
    pair.0 = String::new(); //~ error[E0382]
    pair.0.push('a');
}

fn main() {}
