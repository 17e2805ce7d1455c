fn right(f: &(impl Fn() + Copy)) {}
fn wrong(f: &impl Fn() + Copy) {} //~ error: ambiguous `+`

fn main() {}
