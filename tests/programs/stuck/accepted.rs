// What rustc accepts never gets stuck, however close it comes.
//@ --no-borrow-check
fn both(text: &mut String, length: usize) {
    text.truncate(length - 1);
}

fn seven() -> &'static i32 {
    &7
}

fn main() {
    // The right side of an assignment comes first.
    let mut x = 1;
    let r = &mut x;
    x += *r;
    let mut p = &mut x;
    let q = &mut p;
    *p = **q + 1;
    *&mut x = x + 1;
    let moved = &mut x;
    *{ moved } = *moved + 1;
    println!("{}", x); //> 5

    // What was borrowed through a reference outlives that variable.
    let (mut a, mut b) = (1, 2);
    let through = {
        let mut holder = &mut a;
        let through = &mut *holder;
        holder = &mut b;
        *holder += 1;
        through
    };
    *through += 1;
    println!("{} {}", a, b); //> 2 3

    // To drop or overwrite an invalid reference is not to use it.
    let mut _owner = (String::from("owner"), &a);
    let mut stale = &b;
    println!("{}", stale); //> 3
    a += 1;
    b += 1;
    stale = &b;
    println!("{} {}", a, stale); //> 3 4

    // A two-phase borrow leaves shared ones alone until its call.
    let mut text = String::from("abc");
    let view = &text;
    text.truncate(view.len());
    let handle = &mut text;
    both(handle, handle.len());
    let mut other = String::new();
    std::mem::swap(&mut text, &mut other);
    println!("{}", other); //> ab

    // Elements that an iterator has lent stay valid, and to mention one is not to borrow it.
    let mut row = [1, 2, 3];
    let mut spare = 0;
    let mut previous = &mut spare;
    for element in row.iter_mut() {
        *previous += *element;
        previous = element;
    }
    let whole = &mut row;
    let _ = row[1];
    whole[2] = 0;
    println!("{:?}", row); //> [3, 5, 0]

    let constants = (seven(), seven());
    println!("{}", constants.0 + constants.1); //> 14
}
