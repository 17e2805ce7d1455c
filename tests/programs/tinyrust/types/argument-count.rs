// A call passes as many arguments as the function or method takes.
fn add(a: i32, b: i32) -> i32 {
    a + b
}

fn main() {
    add(1); //~ error[E0061]
    add(1, 2, 3); //~ error[E0061]
    add((1, 2)); //~ error[E0061]
    "abc".len(1); //~ error[E0061]
    2i32.pow(); //~ error[E0061]
    String::new("text"); //~ error[E0061]
}
