fn reads_what_is_lent(mut count: Option<i32>) {
    match &mut count {
        None if count.is_some() => {} //~ error[E0502]
        _ => {}
    }
}

fn moves_what_is_matched(word: Option<String>) {
    match word {
        None if word.unwrap_or_default() == "" => {}
        None => {}
        Some(ref _text) => {} //~ error[E0382]
    }
}

fn changes_what_it_has_bound(mut count: Option<i32>) {
    match count {
        Some(_n) if { count = None; true } => {} //~ error[E0506]
        _ => {}
    }
}

fn main() {}
