// A block, an `if` and an assignment all have a value.
fn size(n: i32) -> &'static str {
    if n < 0 {
        "negative"
    } else if n < 10 {
        "small"
    } else {
        "large"
    }
}

fn main() {
    let area = {
        let side = { let three = { 3 }; three + 1 };
        side * side
    };
    let nothing = { area; };
    let mut slot = 0;
    let assigned = slot = 3;
    println!("{area} {nothing:?} {assigned:?} {slot} {:?}", {});
    println!("{} {} {}", size(-1), size(0), size(area));
    let bonus = 1 + if area > 9 { 10 } else { 20 } * 2;
    println!("{bonus} {}", if { slot > 2 } { "yes" } else { "no" }.len());
    if if slot == 3 { false } else { true } {
        println!("wrong");
    }
}

//> 16 () () 3 ()
//> negative small large
//> 21 3
