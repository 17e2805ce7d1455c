// An `if` that must give a value needs an `else`.
fn sign(n: i32) -> i32 {
    if n < 0 { //~ error[E0317]
        return -1;
    }
}

fn grade(score: i32) -> char {
    if score > 27 {
        'A'
    } else if score > 17 { //~ error[E0317]
        'B'
    }
}

fn main() {
    let bonus = if true { 5 }; //~ error[E0317]
}
