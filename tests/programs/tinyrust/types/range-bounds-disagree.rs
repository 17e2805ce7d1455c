// Both ends of a range have one type, which is the type of the loop variable.
fn main() {
    let start: i32 = 0;
    for i in start.."abc".len() {} //~ error[E0308]
    for i in 0.."abc".len() {
        let copy: i32 = i; //~ error[E0308]
    }
}
