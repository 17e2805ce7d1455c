// A value that only a half-evaluated expression holds survives the allocations of the rest.
class Pair {
    pub Str: text;
    pub Pair: other;
    create(Str: text, Pair: other) { fresh("junk"); self.text = text; self.other = other; }
    static fn fresh(Str: s) -> Str { (new I32[3]); return s.concat("."); }
    fn join(Str: a, Pair: b, Str: c) -> Str { return text.concat(a).concat(b.text).concat(c); }
}

fn main() {
    IO.out_string(Pair.fresh("a").concat(Pair.fresh("b").concat(Pair.fresh("c"))));
    IO.out_bool(Pair.fresh("d") == Pair.fresh("e"));
    IO.out_bool(new Object() == new Object());
    IO.out_string(new Pair(Pair.fresh("f"), nil)
        .join(Pair.fresh("g"), new Pair(Pair.fresh("h"), nil), Pair.fresh("i")));
    IO.out_string(new Pair("", new Pair(Pair.fresh("j"), new Pair("", nil))).other.text);
}

//>> a.b.c.falsefalsef.g.h.i.j.
