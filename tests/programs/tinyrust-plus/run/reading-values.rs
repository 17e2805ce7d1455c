// in_i32 and in_bool each take a whole line, and in_char takes one byte, a newline too.
fn main() {
    IO.out_i32(IO.in_i32()); IO.out_char(' ');
    IO.out_i32(IO.in_i32()); IO.out_char(' ');
    IO.out_i32(IO.in_i32()); IO.out_char(' ');
    IO.out_bool(IO.in_bool()); IO.out_bool(IO.in_bool()); IO.out_char(' ');
    IO.out_char(IO.in_char());
    IO.out_bool(IO.in_char() == '\n');
    IO.out_char(IO.in_char());
    IO.out_i32(IO.in_i32());
}

//<   	+0042
//< -2147483648
//< 2147483647
//< 	true
//< false
//< x
//< #15
//>> 42 -2147483648 2147483647 truefalse xtrue#15
