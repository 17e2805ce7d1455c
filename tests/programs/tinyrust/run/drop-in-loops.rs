// A String moved or replaced in one iteration is not freed again in the next.
fn extend(mut text: String, n: i32) -> String {
    text.push_str(&n.to_string());
    text
}

fn main() {
    let mut carried = String::new();
    for n in 0..5 {
        carried = extend(carried, n);
    }
    println!("{carried}");
    let mut previous = String::from("start");
    for n in 0..4 {
        let current = format!("item{n}");
        if n % 2 == 1 {
            continue;
        }
        println!("{previous} -> {current}");
        previous = current;
    }
    let once = String::from("once");
    for n in 0..3 {
        if n == 1 {
            drop(once);
            break;
        }
    }
    let mut sometimes;
    for n in 0..3 {
        if n > 0 {
            sometimes = n.to_string();
            println!("{sometimes}");
        }
    }
}

//> 01234
//> start -> item0
//> item0 -> item2
//> 1
//> 2
