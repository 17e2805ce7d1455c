// An explicit `&mut` is active at once, and a method's arguments cannot change its receiver.
fn set(target: &mut i32, value: i32) {}

fn main() {
    let mut n = 1;
    set(&mut n, n + 1); //~ error[E0503]
    let mut text = String::from("ab");
    text.push(text.remove(0)); //~ error[E0499]
}
