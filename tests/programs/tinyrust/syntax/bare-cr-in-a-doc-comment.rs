/// onetwo //~ error: bare CR
fn main() {}
