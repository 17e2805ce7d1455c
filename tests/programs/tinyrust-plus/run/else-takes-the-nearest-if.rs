// An else belongs to the nearest if, and takes any statement.
fn main() {
    I32: n;
    if (true) if (false) IO.out_char('a'); else IO.out_char('b');
    if (false) if (true) IO.out_char('c'); else IO.out_char('d');
    if (false) ; else while (n < 2) n = n + 1;
    if (n == 0) IO.out_char('e'); else if (n == 2) IO.out_char('f'); else IO.out_char('g');
}

//>> bf
