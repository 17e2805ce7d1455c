// A Str is an immutable row of bytes, so a letter beyond ASCII counts for more than one.
fn main() {
    Str: word, longer;
    word = "niño";
    longer = word.concat("s");
    IO.out_i32(word.length()); IO.out_char(' ');
    IO.out_string(word); IO.out_char(' ');
    IO.out_string(longer.substr(2, 4)); IO.out_char(' ');
    IO.out_string(word.substr(2, 1).concat(word.substr(3, 1)));
    IO.out_string(word.substr(5, 0).concat(word.substr(0, 0)));
}

//>> 5 niño ños ñ
