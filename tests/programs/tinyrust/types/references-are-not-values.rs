// References are never added or removed implicitly in a `let` or an assignment.
fn reset(mut slot: &mut i32) {
    slot = 0; //~ error[E0308]
}

fn main() {
    let n = 1;
    let a: i32 = &n; //~ error[E0308]
    let b: &i32 = n; //~ error[E0308]
    let c: &mut i32 = &n; //~ error[E0308]
    let d: &String = "text"; //~ error[E0308]
    if &true {} //~ error[E0308]
}
