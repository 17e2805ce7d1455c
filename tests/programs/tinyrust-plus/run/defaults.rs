// Attributes, locals and elements all start with their type's default, on every call.
class Base { pub Char: letter; pub Str: text; }
class Record : Base {
    pub I32: number;
    pub Bool: flag;
    pub Record: next;
    pub Array Str: words;
    static fn count() -> I32 { I32: n; n = n + 1; return n; }
}

fn main() {
    Record: r; Char: c; Str: s; Bool: b;
    IO.out_bool(r == nil && c == ' ' && s == "" && !b);
    r = new Record();
    IO.out_bool(r.letter == ' ' && r.text.length() == 0 && r.number == 0 && !r.flag);
    IO.out_bool(r.next == nil && r.words == nil);
    IO.out_i32(Record.count() + Record.count());
    IO.out_array(new I32[2]); IO.out_array(new Bool[2]);
    IO.out_array(new Char[2]); IO.out_array(new Str[2]);
}

//>> truetruetrue2[0, 0][false, false][ ,  ][, ]
