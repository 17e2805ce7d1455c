// A macro needs its `!`, and a type is not a value.
fn main() {
    println("hello"); //~ error[E0423]
    let n = i32; //~ error[E0423]
}
