enum Shape {
    Dot,
    Line(bool),
    Ring { size: u8 },
}

enum Never {}

fn nested(shape: Shape) {
    match shape { //~ error[E0004]: `Shape::Line(false)`
        Shape::Dot | Shape::Line(true) | Shape::Ring { .. } => {}
    }
}

fn ranges_that_meet(shape: Shape) {
    match shape {
        Shape::Dot | Shape::Line(_) => {}
        Shape::Ring { size: ..128 | 128.. } => {}
    }
}

fn ranges_with_a_gap(n: i8) {
    match n { //~ error[E0004]: `0
        -128..0 | 1..=127 => {}
    }
}

fn usize_has_no_fixed_end(n: usize) {
    match n { //~ error[E0004]: `usize::MAX..`
        0..=usize::MAX => {}
    }
}

fn slices(flags: &[bool]) {
    match flags { //~ error[E0004]: `&[false, .., true]`
        [] | [true, ..] | [.., false] => {}
    }
}

fn guards_do_not_count(count: Option<i32>) {
    match count { //~ error[E0004]: `Some(_)`
        Some(n) if n > 0 => {}
        None => {}
    }
}

fn no_arm_at_all(shape: Shape) {
    match shape {} //~ error[E0004]: `Shape::Dot`
}

fn empty_types(owned: Result<i32, Never>, lent: &Result<i32, Never>) {
    let Ok(_) = owned;
    let Ok(_) = lent; //~ error[E0005]
}

fn main() {}
