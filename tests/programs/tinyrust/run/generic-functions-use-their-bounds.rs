use std::fmt::Debug;

fn largest<T: PartialOrd + Copy>(values: &[T; 3]) -> T {
    let mut best = values[0];
    for &value in values {
        if value > best {
            best = value;
        }
    }
    best
}

fn blank<T: Default + Debug>() -> String {
    format!("{:?}", T::default())
}

fn main() {
    println!("{} {}", largest(&[1, 3, 2]), largest(&['x', 'a', 'b'])); //> 3 x
    println!("{}", blank::<(bool, String)>()); //> (false, "")
}
