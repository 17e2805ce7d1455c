fn main() {
    let word = Some(String::new());
    match word { //~ unsupported: a guard has moved it
        Some(_) if { drop(word); false } => {}
        Some(_) => {}
        None => {}
    }
}
