// A name must be declared, and a member must belong to the static type.
class A {}
class B : A { pub I32: n; fn f() -> void {} }
fn main() {
    A: a; I32: i; Array I32: row;
    a = new B();
    x = 1; //~ error: `x` is not declared
    a.n = 1; //~ error: `A` has no attribute `n`
    a.f(); //~ error: `A` has no method `f`
    i.length(); //~ error: `I32` has no method `length`
    i = row.length; //~ error: has no attribute `length`
    IO.out_int(1); //~ error: `IO` has no method `out_int`
    a = new C(); //~ error: there is no class `C`
    C.f(); //~ error: there is no class `C`
}
