// A character is one byte, no literal holds \0, and an integer is at most 2147483647.
fn main() {
    IO.out_char('ñ'); //~ error: exactly one ASCII character
    IO.out_char('ab'); //~ error: exactly one ASCII character
    IO.out_char('\0'); //~ error: null character
    IO.out_string("a\0"); //~ error: null character
    IO.out_i32(-2147483648); //~ error: at most 2147483647
}
