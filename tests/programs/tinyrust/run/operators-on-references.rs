// Arithmetic accepts references to numbers, and comparison looks through references.
fn main() {
    let (a, b, also_a) = (12i32, 5, 12);
    let (ra, rb) = (&a, &b);
    println!("{} {} {} {} {}", ra + rb, ra - 1, 2 * rb, ra / rb, a % rb);
    println!("{} {} {} {} {}", -ra, !rb, ra & rb, ra << rb, !&true);
    println!("{} {} {}", ra == &also_a, ra > rb, &ra != &rb);
    let mut total = 1.5;
    total += &2.0;
    total *= &2.0 * &0.25;
    println!("{total} {} {}", ra.pow(2), (&&-3i64).abs());
    println!("{}", &mut 1 < &mut 2);
}

//> 17 11 10 2 2
//> -12 -6 4 384 false
//> true true true
//> 1.75 144 3
//> true
