// The nil check of a store comes after its value.
class A {
    pub I32: n;
    static fn say(I32: n) -> I32 { IO.out_i32(n); return n; }
    fn take(I32: n) -> void {}
}
fn main() {
    A: a;
    a.n = A.say(1); //~ panic: `n` through nil
}

//>> 1
