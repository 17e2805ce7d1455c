// A variable may be declared first and given its one value later, on each path.
fn main() {
    for n in 0..3 {
        let label;
        if n == 0 {
            label = String::from("none");
        } else if n == 1 {
            continue;
        } else {
            label = n.to_string();
        }
        println!("{label}");
    }
    let root;
    let mut n = 0;
    loop {
        n += 1;
        if n * n > 50 {
            root = n;
            break;
        }
    }
    let (low, high): (u8, u8);
    low = 1;
    high = low + 1;
    let never_set: String;
    println!("{root} {low} {high}");
}

//> none
//> 2
//> 8 1 2
