// Operators, tests, indices and sizes each take their own types.
fn main() {
    Object: o; Str: s; Array I32: row;
    (1 + true); //~ error: `+` takes `I32`, not `Bool`
    s = s + "!"; //~ error: `+` takes `I32`, not `Str`
    ('a' < 1); //~ error: `<` takes `I32`, not `Char`
    (-s); //~ error: expected `I32`, found `Str`
    (!0); //~ error: expected `Bool`, found `I32`
    (true && 1); //~ error: expected `Bool`, found `I32`
    (1 == '1'); //~ error: `I32` cannot be compared with `Char`
    (s != nil); //~ error: `Str` cannot be compared with `nil`
    (o == 1); //~ error: `Object` cannot be compared with `I32`
    (s[0]); //~ error: only an array can be indexed
    (row['0']); //~ error: expected `I32`, found `Char`
    (new I32[true]); //~ error: expected `I32`, found `Bool`
    if (1) {} //~ error: expected `Bool`, found `I32`
    while (o) {} //~ error: expected `Bool`, found `Object`
}
