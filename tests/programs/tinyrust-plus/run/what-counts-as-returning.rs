// Each of these bodies returns, and a void one may return nil.
class Ways {
    static fn block() -> I32 { { return 1; } IO.out_string("unreachable"); }
    static fn branches(Bool: b) -> I32 { if (b) return 2; else { return 3; } }
    static fn endless() -> I32 { while (true) return 4; }
    static fn nothing() -> void { return nil; IO.out_string("unreachable"); }
    create() { return nil; }
}

fn main() {
    new Ways().nothing();
    IO.out_i32(Ways.block()); IO.out_i32(Ways.branches(false)); IO.out_i32(Ways.endless());
    return nil;
    IO.out_string("unreachable");
}

//>> 134
