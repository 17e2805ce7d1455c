// A failed `assert!` quotes its condition.
fn main() {
    for n in 1..5 {
        assert!(n * n < 9); //~ panic: assertion failed: n * n < 9
        println!("{n}");
    }
}

//> 1
//> 2
