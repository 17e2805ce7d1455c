fn answer() -> i32 {
    42
}

fn main() {
    let n: i32 = answer; //~ error[E0308]
}
