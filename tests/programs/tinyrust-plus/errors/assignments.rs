// A value must fit its target: nil fits no primitive, and a void call fits nothing.
class A {}
class B : A {}
fn main() {
    B: b; Object: o; Str: s; I32: n; Array I32: row;
    b = new A(); //~ error: expected `B`, found `A`
    s = nil; //~ error: expected `Str`, found `nil`
    s = 'c'; //~ error: expected `Str`, found `Char`
    n = o; //~ error: expected `I32`, found `Object`
    row = new Bool[1]; //~ error: expected `Array I32`, found `Array Bool`
    row[0] = true; //~ error: expected `I32`, found `Bool`
    o = IO.out_i32(1); //~ error: gives no value
}
