// The end of the input is no character.
fn main() {
    while (true) IO.out_char(IO.in_char()); //~ panic: it has ended
}

//< ok
//> ok
