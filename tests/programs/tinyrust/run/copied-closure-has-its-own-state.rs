fn counter() -> impl FnMut() -> u32 + Copy {
    let mut count = 0;
    move || {
        count += 1;
        count
    }
}

fn main() {
    let mut first = counter();
    first();
    let mut second = first;
    println!("{} {} {}", first(), first(), second()); //> 2 3 2
}
