// Every `return` and the final expression have the function's type.
fn name(n: i32) -> String {
    if n == 0 {
        return "zero"; //~ error[E0308]
    }
    n //~ error[E0308]
}

fn undeclared(n: i32) {
    if n == 0 {
        return 1; //~ error[E0308]
    }
    n + 1 //~ error[E0308]
}

fn main() {}
