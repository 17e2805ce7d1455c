// A primitive becomes a fresh object each time, and an array keeps its identity.
class Wrap {
    static fn same(Object: a, Object: b) -> Bool { return a == b; }
    static fn boxed(Str: s) -> Object { return s; }
    static fn noisy() -> I32 { IO.out_char('*'); return 1; }
}

fn main() {
    Object: o; Array I32: a;
    IO.out_bool(Wrap.same(1, 1));
    IO.out_bool(Wrap.boxed("") == Wrap.boxed(""));
    o = Wrap.noisy();
    IO.out_bool(Wrap.same(o, o) && o != nil);
    o = a;
    IO.out_bool(o == nil);
    a = new I32[0];
    o = a;
    IO.out_bool(o == a && Wrap.same(a, a));
}

//>> falsefalse*truetruetrue
