fn double(n: i32) -> i32 {
    2 * n
}

const TABLE: [(&str, fn(_: i32) -> i32); 3] =
    [("double", double), ("abs", i32::abs), ("square", |n| n * n)];

fn main() {
    for (name, function) in TABLE {
        println!("{name} {}", function(-3));
    }
    //> double -6
    //> abs 3
    //> square 9
}
