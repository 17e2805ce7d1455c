// A method with a result returns one on every path, and no other does; dead code is checked too.
class A {
    fn empty() -> I32 {} //~ error: can end without returning
    fn one_arm() -> I32 { if (true) return 1; } //~ error: can end without returning
    fn tested() -> I32 { while (1 == 1) return 1; } //~ error: can end without returning
    fn grouped() -> I32 { while ((true)) return 1; } //~ error: can end without returning
    fn endless() -> I32 { while (true) if (true) return 1; } //~ error: can end without returning
    fn bare() -> I32 { return; } //~ error: must return a value of type `I32`
    fn wrong() -> Str { return nil; } //~ error: expected `Str`, found `nil`
    fn quiet() -> void { return 1; } //~ error: returns no value
    fn dead() -> I32 { return 1; return true; } //~ error: expected `I32`, found `Bool`
    create() { return self; } //~ error: returns no value
}
fn main() { return 0; } //~ error: returns no value
