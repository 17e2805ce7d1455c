// Division truncates toward zero, and the Euclidean forms keep the remainder non-negative.
fn show(a: i32, b: i32) {
    println!("{a} {b}: {} {} {} {}", a / b, a % b, a.div_euclid(b), a.rem_euclid(b));
}

fn main() {
    show(17, 5);
    show(-17, 5);
    show(17, -5);
    show(-17, -5);
    show(0, -3);
    show(i32::MIN, 7);
    show(i32::MIN, i32::MAX);
    show(-1, i32::MIN);
    println!("{} {}", u64::MAX / 10, u64::MAX % 10);
    println!("{} {}", 7 / u64::MAX, (u64::MAX - 1) % u64::MAX);
}

//> 17 5: 3 2 3 2
//> -17 5: -3 -2 -4 3
//> 17 -5: -3 2 -3 2
//> -17 -5: 3 -2 4 3
//> 0 -3: 0 0 0 0
//> -2147483648 7: -306783378 -2 -306783379 5
//> -2147483648 2147483647: -1 -1 -2 2147483646
//> -1 -2147483648: 0 -1 1 2147483647
//> 1844674407370955161 5
//> 0 18446744073709551614
