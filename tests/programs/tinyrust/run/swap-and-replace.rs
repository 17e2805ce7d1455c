// `swap` and `replace` move values through references without copying or losing them.
use std::mem;
use std::mem::swap;

fn take_text(slot: &mut String) -> String {
    mem::replace(slot, String::new())
}

fn main() {
    let mut first = (String::from("one"), 1);
    let mut second = (String::from("two"), 2);
    swap(&mut first, &mut second);
    mem::swap(&mut first.1, &mut second.1);
    println!("{first:?} {second:?}"); //> ("two", 1) ("one", 2)
    let taken = take_text(&mut first.0);
    std::mem::replace(&mut second.0, taken);
    let old = mem::replace(&mut first.1, 7);
    println!("{first:?} {second:?} {old}"); //> ("", 7) ("two", 2) 1
}
