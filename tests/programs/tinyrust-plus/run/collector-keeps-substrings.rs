// A substring outlives the string that it was cut from, in a local, an attribute or an array.
class Note { pub Char: mark; pub Str: text; }

fn main() {
    Array Str: parts; Note: note; Str: whole, tail; I32: i;
    parts = new Str[3];
    note = new Note();
    while (i < 3) {
        whole = ("0123456789").concat("abcdefghij");
        parts[i] = whole.substr(9 * i, 2);
        i = i + 1;
    }
    note.text = whole.concat("XYZ").substr(22, 1);
    tail = whole.concat("....").substr(24, 0);
    while (i < 30) { whole = ("##########").concat("##########"); i = i + 1; }
    IO.out_array(parts);
    IO.out_string(note.text.concat(tail));
}

//>> [01, 9a, ij]Z
