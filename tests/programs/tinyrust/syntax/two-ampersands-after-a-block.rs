// After a block that ends a statement or an arm, `&&` is two `&`.
fn main() {
    let number = 1;
    let twice = {
        if number > 1 {}
        &&number
    };
    match twice {
        &&0 => {}
        &&1 => println!("one"), //> one
        _ => {}
    }
    let &&mut other = {
        for _ in 0..1 {}
        &&mut 2
    };
    println!("{other}"); //> 2
}
