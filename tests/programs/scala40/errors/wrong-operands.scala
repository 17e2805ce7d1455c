// Arithmetic takes numbers only, a String has no parts, and pointers have no order.
var s : String;
var c : Char;
var n : Int;
var b : Bool;
var p : *Int;
var q : *Float;
var v : Array[Int](2);

def main() = {
  s = s + "!"; //~ error: arithmetic needs numbers
  p = p + 1; //~ error: arithmetic needs numbers
  v = -v; //~ error: arithmetic needs numbers
  c += 1; //~ error: cannot be stored in `Char`
  n *= 0.5; //~ error: cannot be stored in `Int`
  c = s[0]; //~ error: needs an array
  n = *n; //~ error: needs a pointer
  b = !n; //~ error: does not convert to `Bool`
  b = b && c; //~ error: does not convert to `Bool`
  b = s == c; //~ error: cannot be compared
  b = p == q; //~ error: cannot be compared
  b = v == Array(1, 2, 3); //~ error: cannot be compared
  b = p < p; //~ error: pointers have no order
  b = Array(p) >= Array(Null); //~ error: pointers have no order
}
