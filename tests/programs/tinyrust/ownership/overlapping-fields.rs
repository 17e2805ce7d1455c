// A borrow of a field conflicts with one of the whole tuple, but not of another field.
fn main() {
    let mut record = (1, (2, 3));
    let inner = &mut record.1.0;
    let sibling = &mut record.1.1;
    let parent = &record.1; //~ error[E0502]
    *inner += 1;
    let whole = &record;
    record.0 = 9; //~ error[E0506]
    println!("{whole:?}");
}
