// When some fields of a tuple are moved out, only the others are freed with it.
fn triple() -> (String, (String, String)) {
    (String::from("a"), (String::from("b"), String::from("c")))
}

fn first((kept, _): (String, (String, String)), _: String) -> String {
    kept
}

fn main() {
    for n in 0..3 {
        let mut parts = triple();
        if n == 0 {
            drop(parts.1.0);
        } else if n == 1 {
            drop(parts.1);
        }
        parts.1 = (n.to_string(), String::from("new"));
        let (_, (number, _)) = parts;
        println!("{} {number} {}", parts.0, parts.1.1);
    }
    let (_, (ref borrowed, moved)) = triple();
    let (head, _) = triple();
    println!("{borrowed} {moved} {head} {}", first(triple(), String::from("unused")));
}

//> a 0 new
//> a 1 new
//> a 2 new
//> b c a a
