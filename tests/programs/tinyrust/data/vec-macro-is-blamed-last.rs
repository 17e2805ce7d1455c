fn main() {
    let numbers: &Vec<i32>;
    numbers = &vec![1]; //~ error[E0716]
    println!("{numbers:?}");
    let n = 1;
    n = 2; //~ error[E0384]
}
