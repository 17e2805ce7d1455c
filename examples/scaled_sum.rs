fn square(x: i32) -> i32 {
    x * x
}

fn total(values: &[i32], scale: i32) -> i32 {
    let mut sum = 0;
    for i in 0..values.len() {
        sum += values[i] * square(scale);
    }
    sum
}

fn main() {
    println!("{}", total(&[1, 2, 3], 2 * 5));
}

//> 600
