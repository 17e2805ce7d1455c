fn call(f: impl Fn() -> i32) {}

fn main() {
    let word = || {
        "one" //~ error[E0271]
    };
    call(word);
}
//2> must return `i32`, but returns `&str`
