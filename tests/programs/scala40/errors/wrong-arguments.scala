// A call must match the clauses, and all modes but `val` need a place of exactly their type.
def byRef(ref x : Float) = {}
def byRes(res x : Int) = {}
def byValres(valres v : Array[Float](2)) = {}
def add(val a : Int)(val b : Int) : Int = a + b;

def main() = {
  var n : Int;
  var x : Float;
  var v : Array[Int](2);
  byRef(n); //~ error: needs exactly `Float`
  byRes(x); //~ error: needs exactly `Int`
  byValres(v); //~ error: needs exactly `Array[Float](2)`
  byRef(1.5); //~ error: needs a variable
  byRes(n + 1); //~ error: needs a variable
  byValres(Array(x, x)); //~ error: needs a variable
  n = add(1, 2); //~ error: wrong number of arguments
  n = add(1); //~ error: wrong number of arguments
  n = add(1)(x); //~ error: the argument
  n = byRes(n); //~ error: gives no value
  writeBool(True); //~ error: `writeBool` is not declared
}
