// Ranges count up, down and in steps, and their bounds are read once.
fn main() {
    for i in (1..=4).rev() {
        print!("{i};");
    }
    for i in (-4..5).step_by(4) {
        print!("{i};");
    }
    println!();
    for i in (0..10).step_by(4).rev() {
        print!("{i};");
    }
    for i in (0..10).rev().step_by(4) {
        print!("{i};");
    }
    println!();
    for i in 7.. {
        if i > 9 {
            break;
        }
        print!("{i};");
    }
    for letter in ('a'..='e').rev() {
        print!("{letter}");
    }
    println!();
    let mut end = 3;
    for mut i in 0..end {
        end += 1;
        i *= 10;
        print!("{i};");
    }
    println!("{end}");
}

//> 4;3;2;1;-4;0;4;
//> 8;4;0;9;5;1;
//> 7;8;9;edcba
//> 0;10;20;6
