// The nil check of a call comes after its arguments.
class A {
    pub I32: n;
    static fn say(I32: n) -> I32 { IO.out_i32(n); return n; }
    fn take(I32: n) -> void {}
}
fn main() {
    A: a;
    a.take(A.say(1)); //~ panic: `take` through nil
}

//>> 1
