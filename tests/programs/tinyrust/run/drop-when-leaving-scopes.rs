// `break`, `continue` and `return` free the Strings of every scope they leave.
fn leave(how: i32, parameter: String) -> String {
    let outer = String::from("outer");
    'rounds: for round in 0..2 {
        let middle = format!("middle{round}");
        for c in format!("{middle}!").chars() {
            let inner = c.to_string();
            if how == 0 {
                return inner;
            } else if how == 1 {
                return middle + "!";
            } else if how == 2 {
                continue 'rounds;
            } else if how == 3 {
                break 'rounds;
            } else if how == 4 {
                break;
            }
            let last = inner.repeat(2);
        }
        let after = middle.clone();
        if how == 5 {
            return parameter;
        }
    }
    'result: {
        let spare = String::from("spare");
        if how == 2 {
            break 'result spare;
        }
        outer
    }
}

fn main() {
    for how in 0..6 {
        println!("{how} {}", leave(how, String::from("parameter")));
    }
}

//> 0 m
//> 1 middle0!
//> 2 spare
//> 3 outer
//> 4 outer
//> 5 parameter
