// `break` and `continue` act on the innermost loop, or on the nearest one with their label.
fn main() {
    'rows: for row in 0..5 {
        let mut column = 0;
        while column < 5 {
            column += 1;
            if column == 2 {
                continue;
            }
            if column > row + 1 {
                continue 'rows;
            }
            if row == 3 {
                break 'rows;
            }
            print!("{row}{column};");
        }
    }
    println!();
    'again: for i in 0..2 {
        'again: loop {
            break 'again;
        }
        print!("{i}");
    }
    let mut fuel = 3;
    while { fuel -= 1; fuel > 0 } {
        print!("+");
    }
    while false {
        println!("never");
    }
    println!("{fuel}");
}

//> 01;11;21;23;
//> 01++0
