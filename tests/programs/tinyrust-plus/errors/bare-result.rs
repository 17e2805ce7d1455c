// A method does not end in a bare expression.
class A {
    fn f() -> Bool { false } //~ error
}
fn main() {}
