// A private attribute is hidden from all other code, that of subclasses included.
class A { I32: secret; }
class B : A {
    fn bare() -> I32 { return secret; } //~ error: private to `A`
    fn own() -> void { self.secret = 1; } //~ error: private to `A`
}
fn main() {
    IO.out_i32(new A().secret); //~ error: private to `A`
}
