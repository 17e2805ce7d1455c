fn main() {
    let f: fn(i32) -> i32 = |a, b| a + b; //~ error[E0593]
}
//2> must take 1 argument, but takes 2
