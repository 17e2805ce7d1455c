fn nothing<'a, T>() -> &'a mut [T] { &mut [] }

fn main() {
    let mut all: Vec<&'static mut [i32]> = vec![nothing(), &mut [7; 0]];
    for _ in 0..2 { all.push(&mut [] as &mut [i32; 0]); }
    println!("{all:?}"); //> [[], [], [], []]
}
