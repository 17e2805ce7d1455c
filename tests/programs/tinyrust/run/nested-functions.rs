// A nested function is visible in its whole block and hides outer ones of the same name.
fn name() -> &'static str {
    "outer"
}

fn main() {
    println!("{}", helper(4)); //> 18
    fn helper(n: i32) -> i32 {
        fn square(n: i32) -> i32 {
            n * n
        }
        square(n) + sibling()
    }
    fn sibling() -> i32 {
        STEP
    }
    const STEP: i32 = 2;
    {
        println!("{}", name()); //> inner
        fn name() -> &'static str {
            "inner"
        }
    }
    println!("{}", name()); //> outer
}
