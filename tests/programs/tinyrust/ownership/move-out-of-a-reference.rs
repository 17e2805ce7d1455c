// A String cannot be moved out from behind a reference.
fn name(record: &(String, i32)) -> String {
    record.0 //~ error[E0507]
}

fn grow(text: &mut String) {
    *text = *text + "!"; //~ error[E0507]
}

fn main() {
    let text = String::new();
    let r = &text;
    let a = *r; //~ error[E0507]
    let &b = r; //~ error[E0507]
}
