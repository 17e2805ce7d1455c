// in_string drops the line's ending, and gives "" at the end of the input.
fn main() {
    I32: i;
    while (i < 5) {
        IO.out_string(("<").concat(IO.in_string()).concat(">"));
        i = i + 1;
    }
    IO.out_i32(IO.in_str().length());
}

//< two  words
//<
//< ñandú
//>> <two  words><><ñandú><><>0
