// Nothing behind a `&` can be changed, even if there is a `&mut` further on.
fn append(text: &String) {
    text.push('!'); //~ error[E0596]
}

fn nested(r: &&mut i32) {
    **r = 1; //~ error[E0594]
}

fn main() {
    let mut n = 1;
    let mut r = &n;
    *r = 2; //~ error[E0594]
    let pair = &(1, 2);
    pair.0 += 1; //~ error[E0594]
    let again = &mut *r; //~ error[E0596]
}
