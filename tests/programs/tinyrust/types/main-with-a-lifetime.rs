// `main` takes no lifetime parameters.
fn main<'a>() {} //~ error[E0131]
