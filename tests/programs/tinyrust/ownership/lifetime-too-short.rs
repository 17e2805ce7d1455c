// A body must respect the lifetimes its signature declares.
fn wrong<'a, 'b>(a: &'a str, b: &'b str) -> &'a str {
    b //~ error
}

fn forever(text: &str) -> &'static str {
    text //~ error
}

fn store(slot: &mut &str, text: &str) {
    *slot = text; //~ error
}

fn through<'a, 'b>(outer: &'a mut &'b mut i32) -> &'b mut i32 {
    *outer //~ error
}

fn main() {}
