fn main() {
    let mut numbers = [1, 2];
    let at = numbers.len();
    numbers[at] = { //~ panic: the len is 2 but the index is 2
        println!("value"); //> value
        3
    };
}
