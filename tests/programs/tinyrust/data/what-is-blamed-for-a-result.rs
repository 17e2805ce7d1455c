fn a_later_arm_borrows(local: i32, choice: i32) -> &'static i32 {
    match choice { //~ error[E0515]
        0 => &1,
        _ => &local,
    }
}

fn the_arms_are_blocks(local: i32, choice: i32) -> &'static i32 {
    match choice {
        0 => { &1 }
        _ => { &local } //~ error[E0515]
    }
}

fn a_later_arm_has_another_lifetime<'a>(other: &i32, wanted: &'a i32) -> &'a i32 {
    match *wanted { //~ error[E0621]
        0 => wanted,
        _ => other,
    }
}

fn only_the_first_has<'a>(other: &i32, wanted: &'a i32) -> &'a i32 {
    match *wanted {
        0 => other, //~ error[E0621]
        _ => wanted,
    }
}

struct Counter {
    count: i32,
}

impl Drop for Counter {
    fn drop(&mut self) {}
}

fn a_drop_takes_one_loan(counter: Counter) -> (&'static i32, &'static i32) {
    ( //~ error[E0515]
        &counter.count, //~ error[E0713]
        &counter.count,
    )
}

fn a_capture_is_blamed_where_it_is_used(counter: Counter) -> impl Fn() -> i32 {
    || {
        counter.count //~ error[E0713]
    }
}

fn main() {}
