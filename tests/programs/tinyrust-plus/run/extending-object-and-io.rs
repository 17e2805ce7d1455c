// Object and IO can be extended and instantiated.
class Plain : Object {}
class Console : IO {
    fn line(Str: text) -> void { out_string(text); self.out_char('\n'); }
}

fn main() {
    IO: io;
    io = new IO();
    io.out_i32(1);
    io = new Console();
    io.out_array(new I32[1]);
    Console.out_bool(new Object() == new Plain());
    new Console().line("!");
}

//> 1[0]false!
