fn grow(numbers: &mut Vec<i32>) {
    numbers.push(3);
}

fn main() {
    let mut numbers = vec![1, 2];
    let lent = &mut numbers;
    grow(lent);
    let first = &numbers[0];
    let all = &numbers[..];
    println!("{first} of {all:?}");
}
