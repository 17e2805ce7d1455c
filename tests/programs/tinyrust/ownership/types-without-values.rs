enum Never {}

fn never() -> (u8, Never) { panic!() }

fn an_empty_match_needs_its_value() {
    let unset: Never;
    match unset {} //~ error[E0381]
}

fn such_a_call_does_not_return(gives_up: bool) -> u8 {
    let count;
    if gives_up { never(); } else { count = 1; }
    count
}

fn main() {}
