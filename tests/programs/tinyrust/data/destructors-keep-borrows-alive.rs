struct Guard<'a>(&'a i32);

impl Drop for Guard<'_> {
    fn drop(&mut self) {}
}

struct Holder<'a> {
    text: String,
    view: Option<&'a str>,
}

impl Drop for Holder<'_> {
    fn drop(&mut self) {}
}

fn a_vec_of_references_may_outlive_them() {
    let mut all = Vec::new();
    let n = 1;
    all.push(&n);
}

fn a_vec_of_guards_may_not() {
    let mut all = Vec::new();
    let n = 1;
    all.push(Guard(&n)); //~ error[E0597]
}

fn the_drop_is_a_use() {
    let mut n = 1;
    let _guard = Some(Box::new(Guard(&n)));
    n = 2; //~ error[E0506]
}

fn unless_it_comes_early() {
    let mut n = 1;
    let guard = Guard(&n);
    drop(guard);
    n = 2;
}

fn it_cannot_borrow_from_itself() {
    let mut holder = Holder { text: String::new(), view: None };
    holder.view = Some(&holder.text); //~ error[E0713]
}

fn it_cannot_be_taken_apart(holder: Holder) -> String {
    holder.text //~ error[E0509]
}

fn main() {}
