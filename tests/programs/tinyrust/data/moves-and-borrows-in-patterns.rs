fn moves_through_a_reference(word: &Option<String>) {
    match *word { //~ error[E0507]
        Some(_text) => {}
        None => {}
    }
}

fn moves_a_part(word: Option<String>) {
    if let Some(_text) = word {}
    drop(word); //~ error[E0382]
}

fn changes_what_is_lent(mut word: Option<String>) {
    if let Some(text) = &word {
        word = None; //~ error[E0506]
        println!("{text}");
    }
}

fn guard_changes_what_is_matched(mut count: Option<i32>) {
    match count {
        Some(_) if { count = None; true } => {} //~ error[E0510]
        _ => {}
    }
}

fn guard_moves(word: Option<String>) {
    match word {
        Some(text) if { drop(text); true } => {} //~ error[E0507]
        _ => {}
    }
}

fn ends_of_a_slice_are_apart(numbers: &mut [i32]) {
    if let [first, middle @ .., last] = numbers {
        *first = middle.len() as i32 + *last;
    }
}

fn indices_are_not(numbers: &mut Vec<i32>) {
    let first = &mut numbers[0];
    let second = &numbers[1]; //~ error[E0502]
    *first = *second;
}

fn a_box_is_moved_from_once(boxed: Box<String>) {
    let _text = *boxed;
    drop(boxed); //~ error[E0382]
}

struct Slot<'a>(&'a mut &'a i32);

fn invariant<'short, 'long: 'short>(slot: Slot<'long>) -> Slot<'short> {
    slot //~ error
}

fn main() {}
