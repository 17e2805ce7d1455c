// Members and variables are declared once, with types that exist.
class A {
    I32: secret;
    Str: secret; //~ error: attribute `secret` is already declared
    Gone: lost; //~ error: there is no class `Gone`
    create() {}
    create(I32: n) {} //~ error: already declared
    fn f() -> void {}
    fn f(I32: n) -> void {} //~ error: method `f` is already declared
    fn g(I32: n, Str: n) -> void {} //~ error: `n` is already declared
    fn h(I32: n) -> void { I32: n; } //~ error: `n` is already declared
    fn i() -> Gone { return nil; } //~ error: there is no class `Gone`
}
class B : A {
    pub I32: secret; //~ error: cannot be redefined
}
fn main() {
    I32: a, a; //~ error: `a` is already declared
    Gone: unused; //~ error: there is no class `Gone`
}
