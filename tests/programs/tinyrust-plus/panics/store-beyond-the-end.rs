// The bounds check of a store comes after its index and its value.
class A {
    pub I32: n;
    static fn say(I32: n) -> I32 { IO.out_i32(n); return n; }
    fn take(I32: n) -> void {}
}
fn main() {
    Array I32: row;
    row = new I32[2];
    row[A.say(2)] = A.say(3); //~ panic: the len is 2 but the index is 2
}

//>> 23
