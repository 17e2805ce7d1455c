enum Never {}

fn in_a_let(name: Option<String>) {
    drop(name);
    let (Some(_) | None) = name; //~ error[E0382]
}

fn before_a_wildcard(name: Option<String>) {
    drop(name);
    let (_ | Some(_)) = name;
    let (Some(_) | _) = name; //~ error[E0382]
}

fn in_the_last_arm(mut pair: (bool, u8)) {
    let flag = &mut pair.0;
    match pair { (_, 0) => {} (true | false, _) => {} } //~ error[E0503]
    *flag = false;
}

fn beside_an_empty_variant(mut result: Result<u8, Never>) {
    let lent = &mut result;
    let Ok(_) = result; //~ error[E0503]
    *lent = Ok(2);
}

fn in_a_closure(mut count: Option<u8>) {
    let look = || { let (Some(_) | None) = count; };
    count = None; //~ error[E0506]
    look();
}

fn a_full_range_reads_nothing() {
    let (byte, letter): (u8, char);
    let 0..=255 = byte;
    let '\0'..=char::MAX = letter;
}

fn but_is_captured(mut byte: u8) {
    let look = || { let 0..=u8::MAX = byte; };
    byte = 1; //~ error[E0506]
    look();
}

fn a_later_alternative_counts(pair: (String, String)) {
    let ((_either, _) | (_, _either)) = pair;
    drop(pair.1); //~ error[E0382]
}

fn main() {}
