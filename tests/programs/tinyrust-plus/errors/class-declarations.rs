// A class has a name of its own, and a parent that exists and can be extended.
class A {}
class A {} //~ error: class `A` is already declared
class Object {} //~ error: cannot be redefined
class IO {} //~ error: cannot be redefined
class B : Missing {} //~ error: there is no class `Missing`
class C : Str {} //~ error: cannot inherit from `Str`
class D : D {} //~ error: inherits from itself
class E : F {}
class F : E {} //~ error: inherits from itself
fn main() {}
