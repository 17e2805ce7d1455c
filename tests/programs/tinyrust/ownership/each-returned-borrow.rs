// A reference that is bound to leave the function is blamed on the return.
fn twice(early: bool) -> &'static str {
    let text = String::new();
    if early {
        return &text; //~ error[E0515]
    }
    &text //~ error[E0515]
}

fn from_a_block() -> &'static str {
    str::trim({ //~ error[E0515]
        &String::new()
    })
}

fn either<'a>(a: &'a mut i32, b: &mut i32, first: bool) -> &'a mut i32 {
    if first { //~ error[E0621]
        a
    } else {
        b
    }
}

fn main() {}
