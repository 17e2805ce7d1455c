// in_bool wants exactly true or false.
fn main() {
    IO.in_bool(); //~ panic: `true` or `false`
}

//< truer
