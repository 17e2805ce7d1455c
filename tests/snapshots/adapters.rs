fn main() {
    let numbers = [1, 2, 3];
    numbers.iter().map(|n: i32| n).count();
    numbers.iter().take_while(|n| **n > 0).rev();
}

//$ --error-format=short
