// The result of a call cannot be indexed.
class A { static fn f() -> Array I32 { return nil; } }
fn main() {
    IO.out_i32(A.f()[0]); //~ error
}
