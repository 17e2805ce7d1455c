fn main() {
    if Some(vec![1]) != None::<Vec<i32>> { println!("some"); } //> some
    if "2".parse::<i32>().unwrap() > { 1 } { println!("more"); } //> more
    match None::<u8> {
        None::<u8> if true => println!("none"), //> none
        _ => {}
    }
}
