// create cannot be called.
class A { create() {} }
fn main() {
    new A().create(); //~ error
}
