// create cannot name a method.
class A {
    fn create() -> void {} //~ error
}
fn main() {}
