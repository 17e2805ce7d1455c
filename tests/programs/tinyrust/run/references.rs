// References read and write through any number of levels, and can be pointed elsewhere.
fn redirect<'a>(slot: &mut &'a i32, to: &'a i32) {
    *slot = to;
}

fn larger<'a>(a: &'a mut i32, b: &'a mut i32) -> &'a mut i32 {
    if *a > *b { a } else { b }
}

fn second(pair: &mut (i32, i32)) -> &mut i32 {
    &mut pair.1
}

fn main() {
    let (mut a, mut b) = (1, 2);
    let mut one = &mut a;
    let two = &mut one;
    **two += 10;
    *two = &mut b;
    **two += 20;
    *larger(&mut a, &mut b) = 0;
    println!("{a} {b}"); //> 11 0
    let mut view = &a;
    redirect(&mut view, &b);
    println!("{view} {}", &&&view); //> 0 0
    let mut pair = (3, 4);
    *second(&mut pair) *= 2;
    let scratch = &mut (a + 1);
    *scratch += 1;
    println!("{pair:?} {scratch} {a}"); //> (3, 8) 13 11
}
