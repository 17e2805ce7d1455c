// Assigning and passing share an array, whatever its size; one that is nil acts as an empty one.
class Shelf {
    pub Array Str: titles;
    static fn mark(Array Str: a) -> void { a[0] = "shared"; a = nil; }
}

fn main() {
    Array Str: a, b; Shelf: shelf;
    IO.out_i32(a.length()); IO.out_array(a); IO.out_array(nil);
    a = new Str[1];
    b = new Str[5];
    b = a;
    Shelf.mark(b);
    shelf = new Shelf();
    shelf.titles = a;
    IO.out_array(b);
    IO.out_i32(shelf.titles[0].length() + a[0].length());
    IO.out_bool(new Bool[0] == nil);
}

//>> 0[][][shared]12false
