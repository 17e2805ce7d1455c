// A call has as many arguments as its method or its class's own create, and each fits.
class A { create(I32: n) {} fn f(A: a, Str: s) -> void {} }
class B : A {}
fn main() {
    A: a;
    a = new A(); //~ error: takes 1 argument, not 0
    a = new B(1); //~ error: takes 0 arguments, not 1
    a = new A('1'); //~ error: expected `I32`, found `Char`
    a.f(a); //~ error: takes 2 arguments, not 1
    a.f(new Object(), ""); //~ error: expected `A`, found `Object`
    IO.out_array("text"); //~ error: found `Str`
    IO.out_string(("a").substr(0)); //~ error: takes 2 arguments, not 1
}
