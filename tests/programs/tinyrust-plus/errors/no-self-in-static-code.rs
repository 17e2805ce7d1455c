// A static method and main have no object.
class A {
    I32: n;
    fn f() -> void {}
    static fn g() -> A {
        n = 1; //~ error: attribute `n` cannot be used in a static method
        f(); //~ error: instance method `f` cannot be used in a static method
        return self; //~ error: `self` cannot be used in a static method
    }
}
fn main() {
    (self); //~ error: `self` cannot be used in `main`
    A.f(); //~ error: `f` is not static
    g(); //~ error: has no method `g`
}
