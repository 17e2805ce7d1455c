fn main() {
    let name = String::from("Ada");
    let greet = || println!("hello, {name}");
    greet(); //> hello, Ada

    let mut total = 0;
    let mut add = |n| total += n;
    add(2);
    add(3);
    println!("{total}"); //> 5

    let give_away = || name;
    println!("{}", give_away()); //> Ada
}
