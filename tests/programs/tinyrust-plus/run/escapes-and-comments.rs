// Only \n and \t are special escapes, and comments do not nest.
fn main() {
    /* ¿one /* comment? */ IO.out_string("\r\a\\\"\'\n");
    IO.out_i32(("\t\n").length());
    IO.out_char('\''); IO.out_char('"'); IO.out_char('\v'); IO.out_char('\\');
    IO.out_bool('\t' == 't');
    IO.out_string("/* kept */ // # too"); /***/
}

//> ra\"'
//>> 2'"v\false/* kept */ // # too
