// A temporary that a `let` extends is dropped with the block, if it was ever made.
fn main() {
    let given = String::from("given");
    'rounds: for round in 0..3 {
        let text = 'pick: {
            if round == 0 { continue 'rounds; }
            if round == 1 { break 'pick &given; }
            &String::from("made")
        };
        println!("{text}");
    }
    //> given
    //> made

    // With a reference on the right, the left side comes first.
    let mut total = 1;
    *{ print!("left "); &mut total } += &{ print!("right "); String::from("ab").len() };
    println!("{total}"); //> left right 3
}
