// Recursion without an end runs into a limit.
//@ --max-depth=500
class A {
    fn f() -> void { f(); } //~ limit
}
fn main() {
    new A().f();
}
