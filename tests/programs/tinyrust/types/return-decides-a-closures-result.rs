fn main() {
    let sign = |n: i32| {
        if n < 0 { return -1; } else { "positive" } //~ error[E0308]
    };
}
