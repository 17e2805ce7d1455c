// An override has exactly the inherited types, and neither method is static.
class A : IO {
    fn count(I32: n) -> void {}
    fn parameter(A: a) -> void {}
    fn result() -> A { return nil; }
    fn instance() -> void {}
    static fn fixed() -> void {}
}
class Between : A {}
class B : Between {
    fn count() -> void {} //~ error: the number of parameters differs
    fn parameter(Object: a) -> void {} //~ error: `a` must be of type `A`
    fn result() -> B { return nil; } //~ error: the result must be of type `A`
    static fn instance() -> void {} //~ error: a static method cannot override
    static fn fixed() -> void {} //~ error: a static method cannot be overridden
    fn out_i32(I32: n) -> void {} //~ error: a static method cannot be overridden
}
fn main() {}
