fn grow(list: &mut Vec<i32>) {
    list.push(3);
}

fn main() {
    let mut numbers = vec![1, 2];
    let handle = &mut numbers;
    grow(handle);
    let first = &numbers[0];
    let all = &numbers[..];
    println!("{first} of {all:?}");
}
