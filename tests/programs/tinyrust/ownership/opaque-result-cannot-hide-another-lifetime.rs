fn either<'a, 'b>(first: bool, a: &'a str, b: &'b str) -> impl Copy {
    if first { a } else { b } //~ error[E0700]
}

fn main() {}
