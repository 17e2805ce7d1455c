// Operators bind as the grammar says, and group to the left.
fn main() {
    IO.out_i32(2 + 3 * 4 - 10 / 5 % 3); IO.out_char(' ');
    IO.out_i32(20 - 5 - 3); IO.out_char(' ');
    IO.out_i32(- -4 * +2 - -1); IO.out_char(' ');
    IO.out_bool(true || false && false); IO.out_char(' ');
    IO.out_bool(1 < 2 == 4 >= 5 == false); IO.out_char(' ');
    IO.out_bool(!true != !false);
}

//>> 12 12 9 true true true
