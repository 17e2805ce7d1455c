// With a type expected, each branch that differs from it is an error.
fn describe(n: i32) -> String {
    if n > 0 {
        "positive" //~ error[E0308]
    } else if n < 0 {
        String::from("negative")
    } else {
        "zero" //~ error[E0308]
    }
}

fn main() {
    let n: i32 = {
        let half = 0.5;
        {
            half //~ error[E0308]
        }
    };
    let m: i32 = { //~ error[E0308]
        n + 1;
    };
}
